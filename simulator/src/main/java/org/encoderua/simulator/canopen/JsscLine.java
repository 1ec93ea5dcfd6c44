package org.encoderua.simulator.canopen;

import jssc.SerialPort;
import jssc.SerialPortException;
import org.encoderua.drivers.link.LinkException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A serial port or pty. */
final class JsscLine implements SerialLine {
  private static final Logger LOG = LoggerFactory.getLogger(JsscLine.class);

  private final SerialPort port;

  private JsscLine(SerialPort port) {
    this.port = port;
  }

  static JsscLine open(String path) throws LinkException {
    JsscLine line = new JsscLine(new SerialPort(path));
    try {
      line.port.openPort();
      // The result is ignored: it is false on a pty, which has no modem lines but works.
      line.port.setParams(
          SerialPort.BAUDRATE_115200,
          SerialPort.DATABITS_8,
          SerialPort.STOPBITS_1,
          SerialPort.PARITY_NONE);
      return line;
    } catch (SerialPortException e) {
      line.close();
      throw new LinkException("cannot open " + path + ": " + explain(e.getExceptionType()), e);
    }
  }

  static String explain(String exceptionType) {
    return switch (exceptionType) {
      case SerialPortException.TYPE_PORT_NOT_FOUND -> "there is no such device; check the path";
      case SerialPortException.TYPE_PORT_BUSY -> "it is busy; end the program that has it open";
      case SerialPortException.TYPE_PERMISSION_DENIED ->
          "permission denied; add this user to the device's group, usually dialout";
      case SerialPortException.TYPE_INCORRECT_SERIAL_PORT ->
          "it is no serial port; name a serial port or a pty";
      default -> exceptionType;
    };
  }

  /** Asks for the count first: jssc's timed read spins, and its plain read cannot be ended. */
  @Override
  public byte[] read() throws LinkException {
    try {
      int count = port.getInputBufferBytesCount();
      if (count < 0) {
        throw new LinkException(gone());
      }
      return count == 0 ? new byte[0] : port.readBytes(count);
    } catch (SerialPortException e) {
      throw new LinkException(gone(), e);
    }
  }

  @Override
  public void write(byte[] bytes) throws LinkException {
    try {
      if (!port.writeBytes(bytes)) {
        throw new LinkException(gone());
      }
    } catch (SerialPortException e) {
      throw new LinkException(gone(), e);
    }
  }

  @Override
  public synchronized void close() {
    try {
      if (port.isOpened()) {
        // Closing a serial port would wait for output that the host may never read.
        port.purgePort(SerialPort.PURGE_TXCLEAR);
        port.closePort();
      }
    } catch (SerialPortException e) {
      LOG.debug("Closing {} failed", port.getPortName(), e);
    }
  }

  private String gone() {
    return "the serial line " + port.getPortName() + " is gone; restore it and start again";
  }
}
