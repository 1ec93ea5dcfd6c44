package org.encoderua.server;

/** The server cannot start. The message names the cause and the remedy. */
public final class StartException extends Exception {
  StartException(String message, Throwable cause) {
    super(message, cause);
  }
}
