package org.wellspring.run;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import java.util.function.Consumer;

/** Until closed, passes on what the JVM's loggers say, since a worker has no {@code run.log}. */
public final class NodeLog implements AutoCloseable {
  private final Logger root = RunLog.context().getLogger(Logger.ROOT_LOGGER_NAME);
  private final AppenderBase<ILoggingEvent> appender;

  public NodeLog(Consumer<String> lines) {
    appender =
        new AppenderBase<>() {
          @Override
          protected void append(ILoggingEvent event) {
            // A trace helps with a participant's fault, but not with a port in use.
            String trace =
                event.getThrowableProxy() == null
                        || event.getLoggerName().startsWith("org.apache.pekko.io")
                    ? ""
                    : "\n" + ThrowableProxyUtil.asString(event.getThrowableProxy()).stripTrailing();
            lines.accept(event.getLevel() + " " + event.getFormattedMessage() + trace);
          }
        };
    appender.setContext(root.getLoggerContext());
    appender.start();
    root.addAppender(appender);
  }

  @Override
  public void close() {
    root.detachAppender(appender);
    appender.stop();
  }
}
