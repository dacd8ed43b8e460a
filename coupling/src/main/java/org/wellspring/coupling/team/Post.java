package org.wellspring.coupling.team;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Carries the arrays of a run's teams on one node. A member that waits for a peer keeps its thread
 * but gives up its turn, so that no more members compute at once than the node has threads.
 */
public final class Post implements AutoCloseable {
  /** Most peers answer sooner than a thread can be put to sleep and woken. */
  private static final long SPIN_NANOS = 100_000;

  /** An array on its way from one member of a team to another, by their ranks. */
  public record Letter(String team, int from, int to, double[] values) {}

  private record Address(String team, int rank) {}

  private final Map<Address, Line> lines = new ConcurrentHashMap<>();
  private final Semaphore turns;
  private final Consumer<List<Letter>> abroad;
  private volatile boolean closed;

  /** A post that hands the letters for other nodes to {@code abroad}, in batches and in order. */
  public Post(int threads, Consumer<List<Letter>> abroad) {
    turns = new Semaphore(threads);
    this.abroad = abroad;
  }

  /** Opens the line of a member on this node. All must be open before any is used. */
  public Line open(String team, int rank, int count) {
    Line line = new Line(team, rank, count);
    lines.put(new Address(team, rank), line);
    return line;
  }

  /** Takes a letter from another node. Any thread may call it. */
  public void deliver(Letter letter) {
    Objects.requireNonNull(lines.get(new Address(letter.team(), letter.to())), letter.team())
        .put(letter.from(), letter.values());
  }

  /** Cancels every wait, now and later. */
  @Override
  public void close() {
    closed = true;
    lines.values().forEach(line -> LockSupport.unpark(line.sleeper));
  }

  /** One member's end. One thread uses it at a time, between {@link #enter} and {@link #leave}. */
  public final class Line implements Peers {
    private final String team;
    private final int rank;
    private final List<Queue<double[]>> arrived;
    private List<Letter> outgoing = new ArrayList<>();
    private volatile @Nullable Thread sleeper;
    private boolean hasTurn;

    private Line(String team, int rank, int count) {
      this.team = team;
      this.rank = rank;
      arrived = Stream.<Queue<double[]>>generate(ConcurrentLinkedQueue::new).limit(count).toList();
    }

    @Override
    public int rank() {
      return rank;
    }

    @Override
    public int count() {
      return arrived.size();
    }

    /** Waits for a turn to compute. */
    public void enter() {
      try {
        turns.acquire();
        hasTurn = true;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the run was stopped");
      }
    }

    /** Gives up the turn, and sends what is left. */
    public void leave() {
      if (hasTurn) {
        hasTurn = false;
        turns.release();
      }
      flush();
    }

    @Override
    public void send(int to, double[] values) {
      Line local = lines.get(new Address(team, to));
      if (local == null) {
        outgoing.add(new Letter(team, rank, to, values));
      } else {
        local.put(rank, values);
      }
    }

    private void put(int from, double[] values) {
      arrived.get(from).add(values);
      LockSupport.unpark(sleeper);
    }

    private void flush() {
      if (!outgoing.isEmpty()) {
        List<Letter> batch = outgoing;
        outgoing = new ArrayList<>();
        abroad.accept(batch);
      }
    }

    @Override
    public double[] receive(int from) {
      flush();
      Queue<double[]> queue = arrived.get(from);
      if (queue.isEmpty()) {
        long start = System.nanoTime();
        boolean near = lines.containsKey(new Address(team, from));
        while (near
            && queue.isEmpty()
            && !turns.hasQueuedThreads()
            && System.nanoTime() - start < SPIN_NANOS) {
          Thread.onSpinWait();
        }
        if (queue.isEmpty()) {
          leave();
          sleepUntilFilled(queue);
          enter();
        }
      }
      return queue.remove();
    }

    private void sleepUntilFilled(Queue<double[]> queue) {
      sleeper = Thread.currentThread();
      while (queue.isEmpty() && !closed && !Thread.currentThread().isInterrupted()) {
        LockSupport.park(this);
      }
      sleeper = null;
      if (queue.isEmpty()) {
        throw new CancellationException("the run was stopped");
      }
    }
  }
}
