package org.wellspring.actors.host;

import com.typesafe.config.Config;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.pekko.dispatch.DispatcherPrerequisites;
import org.apache.pekko.dispatch.ExecutorServiceConfigurator;
import org.apache.pekko.dispatch.ExecutorServiceFactory;

/**
 * The executor under the actors of a run: a fixed number of daemon threads. Unlike Pekko's own
 * pools, it can replace a thread that a participant does not give back.
 */
public final class SolverThreads extends ExecutorServiceConfigurator {
  /** The dispatcher that the configuration builds on this executor. */
  public static final String DISPATCHER = "wellspring.solver-dispatcher";

  private final int threads;

  public SolverThreads(Config config, DispatcherPrerequisites prerequisites) {
    super(config, prerequisites);
    threads = config.getInt("threads");
  }

  @Override
  public ExecutorServiceFactory createExecutorServiceFactory(String id, ThreadFactory unused) {
    return new ExecutorServiceFactory() {
      @Override
      public ExecutorService createExecutorService() {
        return new Pool(threads);
      }
    };
  }

  /** Adds a thread to, or takes one from, the pool that this thread belongs to. */
  static void resizePoolOf(Thread thread, int change) {
    if (thread instanceof SolverThread solver) {
      solver.pool.resize(change);
    }
  }

  /**
   * The actors that have mail. A thread that finds none looks again for a moment before it sleeps:
   * with hundreds of small actors, waking it would cost more than most of their calls.
   */
  private static final class Mailboxes extends LinkedTransferQueue<Runnable> {
    private static final long serialVersionUID = 1;
    private static final long SPIN_NANOS = 50_000;

    @Override
    public Runnable take() throws InterruptedException {
      Runnable next = poll();
      if (next == null) {
        long start = System.nanoTime();
        while ((next = poll()) == null && System.nanoTime() - start < SPIN_NANOS) {
          Thread.onSpinWait();
        }
      }
      return next == null ? super.take() : next;
    }
  }

  private static final class Pool extends ThreadPoolExecutor implements ThreadFactory {
    private final AtomicInteger created = new AtomicInteger();

    Pool(int threads) {
      super(threads, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new Mailboxes());
      setThreadFactory(this);
    }

    @Override
    public Thread newThread(Runnable work) {
      return new SolverThread(this, work, "wellspring-solver-" + created.incrementAndGet());
    }

    synchronized void resize(int change) {
      setCorePoolSize(getCorePoolSize() + change);
    }
  }

  private static final class SolverThread extends Thread {
    private final Pool pool;

    SolverThread(Pool pool, Runnable work, String name) {
      super(work, name);
      this.pool = pool;
      setDaemon(true);
    }
  }
}
