package org.dipflow.spi;

/** A fault in the data. The message names the place and the remedy. Exit code 1. */
public final class DataException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A fault found by looking at the data. */
  public DataException(String message) {
    super(message);
  }

  /** A fault that another exception revealed. */
  public DataException(String message, Throwable cause) {
    super(message, cause);
  }
}
