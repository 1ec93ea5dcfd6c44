package org.encoderua.drivers.link.slcan;

import java.nio.file.Files;
import java.nio.file.Path;
import jssc.SerialPort;
import jssc.SerialPortException;
import org.encoderua.drivers.link.LinkException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A serial port through jssc. It only ever reads bytes that are known to be there: jssc's timed
 * read burns a core, and nothing frees its blocking read once the adapter has vanished.
 */
final class JsscLine implements SerialLine {
  private static final Logger LOG = LoggerFactory.getLogger(JsscLine.class);
  private static final byte[] NOTHING = {};

  private final SerialPort port;

  private JsscLine(SerialPort port) {
    this.port = port;
  }

  static JsscLine open(String device, int baud) throws LinkException {
    JsscLine line;
    try {
      line = new JsscLine(new SerialPort(device));
    } catch (LinkageError e) {
      throw new LinkException(
          "the serial library cannot be loaded; it needs a temporary directory that allows"
              + " programs to run: "
              + e.getMessage(),
          e);
    }
    try {
      line.port.openPort();
      // On a pty this returns false, for want of modem lines, although it has worked.
      line.port.setParams(baud, 8, SerialPort.STOPBITS_1, SerialPort.PARITY_NONE);
      line.port.purgePort(SerialPort.PURGE_RXCLEAR);
      return line;
    } catch (SerialPortException e) {
      line.close();
      throw new LinkException("cannot open " + device + ": " + explain(device, e), e);
    }
  }

  private static String explain(String device, SerialPortException e) {
    return switch (String.valueOf(e.getExceptionType())) {
      case SerialPortException.TYPE_PORT_NOT_FOUND ->
          Files.isDirectory(Path.of(device))
              ? "it is a directory; name the device in it"
              : "no such device; plug the adapter in, or correct the link key";
      case SerialPortException.TYPE_PERMISSION_DENIED ->
          "permission denied; run `sudo usermod -aG dialout $USER` and log in again";
      case SerialPortException.TYPE_PORT_BUSY ->
          "another program uses it; stop that one (slcand and ModemManager are common)";
      case SerialPortException.TYPE_INCORRECT_SERIAL_PORT ->
          "it is not a serial port; correct the link key";
      default -> String.valueOf(e.getExceptionType());
    };
  }

  @Override
  public byte[] read() throws LinkException {
    try {
      int waiting = port.getInputBufferBytesCount();
      if (waiting < 0) {
        throw gone();
      }
      return waiting == 0 ? NOTHING : port.readBytes(waiting);
    } catch (SerialPortException e) {
      throw gone();
    }
  }

  @Override
  public void write(byte[] bytes) throws LinkException {
    try {
      if (!port.writeBytes(bytes)) {
        throw gone();
      }
    } catch (SerialPortException e) {
      throw gone();
    }
  }

  private LinkException gone() {
    return new LinkException(port.getPortName() + " is gone; plug the adapter in again");
  }

  @Override
  public void discardOutput() {
    try {
      port.purgePort(SerialPort.PURGE_TXCLEAR);
    } catch (SerialPortException e) {
      LOG.debug("purging {}", port.getPortName(), e);
    }
  }

  @Override
  public void close() {
    try {
      if (port.isOpened()) {
        port.closePort();
      }
    } catch (SerialPortException e) {
      LOG.debug("closing {}", port.getPortName(), e);
    }
  }
}
