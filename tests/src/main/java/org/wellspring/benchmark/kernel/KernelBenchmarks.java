package org.wellspring.benchmark.kernel;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.util.Statistics;
import org.wellspring.benchmark.timing.KernelTime;
import org.wellspring.participant.Outcome;
import org.wellspring.physics.linear.Kernel;

/** The JMH benchmarks, and the main class of the JVM that the study {@code kernels} starts. */
@State(Scope.Benchmark)
public class KernelBenchmarks {
  private static final int WARM_UPS = 2;
  private static final TimeValue ITERATION = TimeValue.milliseconds(500);

  /**
   * JMH makes the instances, and a large deck is too slow to set up for each: so it never forks.
   */
  private static volatile @Nullable Subjects shared;

  private final Subjects subjects = Objects.requireNonNull(shared, "start these through main");

  private record Subjects(StoppedRun run, Applied product, Applied cycle, Bandwidth memory) {}

  private record Applied(Kernel kernel, double[] input, double[] output) {
    static Applied of(Kernel kernel) {
      return new Applied(
          kernel, new Random(1).doubles(kernel.size(), -1, 1).toArray(), new double[kernel.size()]);
    }

    double[] apply() {
      kernel.operation().accept(input, output);
      return output;
    }
  }

  /** Rewinds the transport before each sweep, outside the timed part. */
  @State(Scope.Benchmark)
  public static class Rewound {
    @Setup(Level.Invocation)
    public void rewind(KernelBenchmarks benchmarks) {
      benchmarks.subjects.run().rewind();
    }
  }

  @Benchmark
  public double[] triad() {
    return subjects.memory().triad(subjects.run().workers());
  }

  @Benchmark
  public long[] sum() {
    return subjects.memory().sum(subjects.run().workers());
  }

  @Benchmark
  public double[] product() {
    return subjects.product().apply();
  }

  @Benchmark
  public double[] cycle() {
    return subjects.cycle().apply();
  }

  @Benchmark
  public Outcome sweep(Rewound rewound) {
    return subjects.run().sweep();
  }

  /** Takes the file to write {@link KernelTime}s to, a deck, its steps, threads and iterations. */
  public static void main(String[] args) throws IOException, RunnerException {
    int cores = Integer.parseInt(args[3]);
    int iterations = Integer.parseInt(args[4]);
    List<String> lines = new ArrayList<>();
    try (StoppedRun run = new StoppedRun(Path.of(args[1]), Integer.parseInt(args[2]), cores)) {
      if (!run.repeats()) {
        throw new IOException("a repeated sweep differs from that of the run");
      }
      Kernel product = run.product();
      Kernel cycle = run.cycle();
      shared = new Subjects(run, Applied.of(product), Applied.of(cycle), new Bandwidth());
      List<Map.Entry<String, Long>> bytes =
          List.of(
              Map.entry("sum", Bandwidth.SUM_BYTES),
              Map.entry("triad", Bandwidth.TRIAD_BYTES),
              Map.entry("product", product.bytes()),
              Map.entry("cycle", cycle.bytes()),
              Map.entry("sweep", 0L));
      for (int threads : IntStream.of(cores, 1).distinct().toArray()) {
        run.useOneThread(threads == 1);
        for (Map.Entry<String, Long> one : bytes) {
          Statistics nanos = measure(one.getKey(), iterations);
          lines.add(
              new KernelTime(
                      one.getKey(),
                      threads,
                      run.cells(),
                      one.getValue(),
                      nanos.getPercentile(50),
                      nanos.getMin(),
                      nanos.getMax())
                  .line());
        }
      }
    }
    Files.write(Path.of(args[0]), lines);
  }

  private static Statistics measure(String method, int iterations) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(KernelBenchmarks.class.getName() + "." + method + "$")
                .forks(0)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .warmupIterations(WARM_UPS)
                .warmupTime(ITERATION)
                .measurementIterations(iterations)
                .measurementTime(ITERATION)
                .shouldFailOnError(true)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics();
  }
}
