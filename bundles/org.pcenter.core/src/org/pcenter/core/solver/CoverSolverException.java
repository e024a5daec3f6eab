package org.pcenter.core.solver;

/** A cover solver could not start, died or gave a wrong answer. The message is for the user. */
public final class CoverSolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Reports a failure. */
  public CoverSolverException(String message) {
    super(message);
  }

  /** Reports a failure with its cause. */
  public CoverSolverException(String message, Throwable cause) {
    super(message, cause);
  }
}
