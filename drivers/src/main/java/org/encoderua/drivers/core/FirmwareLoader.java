package org.encoderua.drivers.core;

import java.util.function.IntConsumer;

/** Writes firmware to one device, on a line that no server is using. */
public interface FirmwareLoader {
  /**
   * Which device is meant.
   *
   * @param number its alias, or else its position
   */
  record Target(String link, boolean byAlias, int number) {}

  /** A device that has been found, and not changed yet. */
  interface Found extends AutoCloseable {
    String description();

    /**
     * Returns once the device has confirmed the whole file.
     *
     * @param progress told how many bytes the device has taken
     */
    void load(String fileName, long password, byte[] file, IntConsumer progress)
        throws DeviceException;

    @Override
    void close();
  }

  Found find(Target target) throws DeviceException;
}
