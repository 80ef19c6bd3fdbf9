package org.wearout.core;

/**
 * Input that cannot be analysed. The message is for the user: what is wrong, where, and the way
 * out.
 */
public final class RefusalException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public RefusalException(String message) {
    super(message);
  }

  public RefusalException(String message, Throwable cause) {
    super(message, cause);
  }
}
