package org.encoderua.server.rig;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.LoggerFactory;

/** What the product logs while this is open. */
public final class Log extends AppenderBase<ILoggingEvent> implements AutoCloseable {
  private final ch.qos.logback.classic.Logger logger =
      (ch.qos.logback.classic.Logger) LoggerFactory.getLogger("org.encoderua");
  private final List<String> lines = new CopyOnWriteArrayList<>();

  private final String start;

  public Log() {
    this("");
  }

  /** Keeps only the lines that begin so. */
  public Log(String start) {
    this.start = start;
    setContext(logger.getLoggerContext());
    start();
    logger.addAppender(this);
  }

  @Override
  protected void append(ILoggingEvent event) {
    String line = event.getLevel() + " " + event.getFormattedMessage();
    if (line.startsWith(start)) {
      lines.add(line);
    }
  }

  public List<String> with(String text) {
    return lines.stream().filter(line -> line.contains(text)).toList();
  }

  @Override
  public void close() {
    logger.detachAppender(this);
  }
}
