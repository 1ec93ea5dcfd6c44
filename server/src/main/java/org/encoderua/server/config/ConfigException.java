package org.encoderua.server.config;

/** A configuration cannot be used. The message has one line for each fault. */
public final class ConfigException extends Exception {
  ConfigException(String lines) {
    super(lines);
  }
}
