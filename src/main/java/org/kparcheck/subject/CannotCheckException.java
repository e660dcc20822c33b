package org.kparcheck.subject;

import java.io.IOException;

/** Something outside the archive, such as an index that is down, keeps a rule from its answer. */
public final class CannotCheckException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message is shown to the user as it is. */
  public CannotCheckException(String message) {
    super(message);
  }

  /** For a failure whose message is already written for the user. */
  public CannotCheckException(IOException cause) {
    super(cause.getMessage(), cause);
  }
}
