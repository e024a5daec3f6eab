package org.pcenter.io.table;

import java.util.List;
import org.pcenter.core.InputException;

/** The refusal of a file until one of its layers or sheets is named in the {@link TableOptions}. */
public final class ChoiceNeededException extends InputException {
  private static final long serialVersionUID = 1L;

  private final String[] choices;

  /** Holds the message and the names to choose from. */
  public ChoiceNeededException(String message, List<String> choices) {
    super(message);
    this.choices = choices.toArray(String[]::new);
  }

  /** Returns the names to choose from. */
  public List<String> choices() {
    return List.of(choices);
  }
}
