package org.wellspring.run;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.filter.Filter;
import ch.qos.logback.core.spi.FilterReply;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.wellspring.wiring.ClosureLog;

/** The file {@code run.log}: one run's own story, and whatever the JVM's loggers say meanwhile. */
final class RunLog implements AutoCloseable {
  static final String FILE = "run.log";

  private final OutputStreamAppender<ILoggingEvent> appender = new OutputStreamAppender<>();
  private final Logger root;

  RunLog(OutputStream out) {
    LoggerContext context = context();
    LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
    encoder.setLayout(new Lines(System.currentTimeMillis()));
    encoder.setCharset(StandardCharsets.UTF_8);
    appender.setContext(context);
    appender.setEncoder(encoder);
    appender.setOutputStream(out);
    appender.addFilter(new ClosuresOnce());
    appender.start();
    root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.addAppender(appender);
  }

  /** Starts Logback. Synchronized, because SLF4J hands a stand-in to a thread that overtakes. */
  static synchronized LoggerContext context() {
    if (LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
      return context;
    }
    LoggerContext own = new LoggerContext();
    own.setMDCAdapter(new LogbackMDCAdapter());
    return own;
  }

  void info(String message) {
    append(Level.INFO, message, null);
  }

  void warn(String message) {
    append(Level.WARN, message, null);
  }

  void error(String message, @Nullable Throwable cause) {
    append(Level.ERROR, message, cause);
  }

  /** Goes straight to the appender, so that runs side by side keep their lines apart. */
  private void append(Level level, String message, @Nullable Throwable cause) {
    appender.doAppend(new LoggingEvent(RunLog.class.getName(), root, level, message, cause, null));
  }

  @Override
  public void close() {
    root.detachAppender(appender);
    appender.stop();
  }

  /** A run that goes back to a checkpoint closes its wells again, which is no news. */
  private static final class ClosuresOnce extends Filter<ILoggingEvent> {
    private final Set<String> told = ConcurrentHashMap.newKeySet();

    @Override
    public FilterReply decide(ILoggingEvent event) {
      boolean closure = event.getLoggerName().equals(ClosureLog.class.getName());
      return closure && !told.add(event.getFormattedMessage())
          ? FilterReply.DENY
          : FilterReply.NEUTRAL;
    }
  }

  /** Seconds since the log opened, level, message and stack trace. */
  private static final class Lines extends LayoutBase<ILoggingEvent> {
    private final long opened;

    Lines(long opened) {
      this.opened = opened;
    }

    @Override
    public String doLayout(ILoggingEvent event) {
      long millis = Math.max(0, event.getTimeStamp() - opened);
      StringBuilder line = new StringBuilder();
      line.append(millis / 1000).append('.').append(Long.toString(1000 + millis % 1000), 1, 4);
      line.append(' ').append(event.getLevel()).append(' ');
      line.append(event.getFormattedMessage()).append('\n');
      if (event.getThrowableProxy() != null) {
        line.append(ThrowableProxyUtil.asString(event.getThrowableProxy()));
      }
      return line.toString();
    }
  }
}
