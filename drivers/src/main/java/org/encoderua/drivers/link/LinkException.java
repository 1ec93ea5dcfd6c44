package org.encoderua.drivers.link;

/** A link cannot be opened, or is gone. The message names the cause and the remedy. */
public final class LinkException extends Exception {
  public LinkException(String message) {
    super(message);
  }

  public LinkException(String message, Throwable cause) {
    super(message, cause);
  }
}
