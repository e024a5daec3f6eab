package org.pcenter.algorithms.anywhere.internal.geometry;

/** There are more places to choose from than memory should hold. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;
}
