package org.pcenter.planning;

import org.pcenter.core.InputException;

/** The refusal to measure something new while a study's extract is missing. */
public final class MissingRoadsException extends InputException {
  private static final long serialVersionUID = 1L;

  MissingRoadsException(String message) {
    super(message);
  }
}
