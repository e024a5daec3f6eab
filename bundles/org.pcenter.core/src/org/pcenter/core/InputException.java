package org.pcenter.core;

/** Bad input or usage. The message is for the user, and names the place and the cause. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Refuses input. */
  public InputException(String message) {
    super(message);
  }

  /** Refuses input because of another fault. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
