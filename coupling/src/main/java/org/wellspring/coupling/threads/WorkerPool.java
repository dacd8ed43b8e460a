package org.wellspring.coupling.threads;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.Workers;

/**
 * Fork-join for kernels of microseconds to milliseconds. The caller takes chunks too, so it never
 * waits for a worker to wake. A call that finds the pool busy runs on its own thread.
 */
public final class WorkerPool implements Workers, AutoCloseable {
  /** Bridges the gap between two kernels of one solve; waking a parked thread costs as much. */
  private static final long SPIN_NANOS = 50_000;

  private final Worker[] workers;
  private final AtomicBoolean busy = new AtomicBoolean();
  private volatile @Nullable Job job;
  private volatile boolean closed;

  /** A pool in which {@code threads} threads work, counting the caller's. */
  public WorkerPool(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, but is " + threads);
    }
    workers = new Worker[threads - 1];
    for (int i = 0; i < workers.length; i++) {
      workers[i] = new Worker("wellspring-worker-" + (i + 1));
      workers[i].start();
    }
  }

  @Override
  public void forEach(int chunks, IntConsumer task) {
    if (chunks < 2 || workers.length == 0 || !busy.compareAndSet(false, true)) {
      SERIAL.forEach(chunks, task);
      return;
    }
    Job mine = new Job(chunks, task);
    try {
      job = mine;
      for (int i = 0; i < Math.min(workers.length, chunks - 1); i++) {
        if (workers[i].parked) {
          LockSupport.unpark(workers[i]);
        }
      }
      mine.work();
      mine.await();
    } finally {
      job = null;
      busy.set(false);
    }
  }

  /** Lets the workers end. Later calls run on their own thread. */
  @Override
  public void close() {
    closed = true;
    for (Worker worker : workers) {
      LockSupport.unpark(worker);
    }
  }

  private static final class Job {
    private final int chunks;
    private final IntConsumer task;
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile boolean callerParked;

    Job(int chunks, IntConsumer task) {
      this.chunks = chunks;
      this.task = task;
    }

    boolean hasWork() {
      return claimed.get() < chunks;
    }

    void work() {
      for (int chunk; (chunk = claimed.getAndIncrement()) < chunks; ) {
        try {
          task.accept(chunk);
        } catch (Throwable thrown) {
          failure.compareAndSet(null, thrown);
        }
        if (finished.incrementAndGet() == chunks && callerParked) {
          LockSupport.unpark(caller);
        }
      }
    }

    void await() {
      long start = System.nanoTime();
      while (finished.get() < chunks) {
        if (callerParked) {
          LockSupport.park(this);
        } else {
          Thread.onSpinWait();
          callerParked = System.nanoTime() - start > 4 * SPIN_NANOS;
        }
      }
      Throwable thrown = failure.get();
      if (thrown instanceof Error error) {
        throw error;
      } else if (thrown != null) {
        throw thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
      }
    }
  }

  private final class Worker extends Thread {
    private volatile boolean parked;

    Worker(String name) {
      super(name);
      setDaemon(true);
    }

    @Override
    public void run() {
      long idleSince = System.nanoTime();
      while (!closed) {
        Job current = job;
        if (current != null && current.hasWork()) {
          parked = false;
          current.work();
          idleSince = System.nanoTime();
        } else if (parked) {
          LockSupport.park(this);
          parked = false;
          idleSince = System.nanoTime();
        } else {
          // The flag goes up one turn before parking, so that no job is missed in between.
          Thread.onSpinWait();
          if (System.nanoTime() - idleSince > SPIN_NANOS) {
            parked = true;
          }
        }
      }
    }
  }
}
