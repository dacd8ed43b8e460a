package org.wellspring.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Until closed, turns Ctrl-C and SIGTERM into an interrupt, and gives the run time to save. */
final class GracefulStop implements AutoCloseable {
  private static final long GRACE_SECONDS = 30;

  private final Thread runner = Thread.currentThread();
  private final CountDownLatch saved = new CountDownLatch(1);
  private final Thread hook = new Thread(this::stop, "wellspring-stop");

  GracefulStop() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void stop() {
    runner.interrupt();
    try {
      if (!saved.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("error: the run did not stop in time; its results may be incomplete.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      saved.countDown();
    }
  }
}
