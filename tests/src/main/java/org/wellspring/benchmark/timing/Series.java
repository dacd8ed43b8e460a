package org.wellspring.benchmark.timing;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** The repeated runs of one simulator on one deck. */
public record Series(String simulator, List<Sample> samples, Effort effort) {
  public static final String HEADER =
      "simulator   median s    min s    max s  peak MB   steps rejected iterations   linear";

  public static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  public double medianSeconds() {
    return median(seconds());
  }

  /** The highest peak of any run. */
  public double megabytes() {
    return samples.stream().mapToDouble(Sample::megabytes).max().orElseThrow();
  }

  /** The median, with the range and the number of runs. */
  public String time() {
    return samples.size() == 1
        ? String.format(Locale.ROOT, "%.2f s (one run)", medianSeconds())
        : String.format(
            Locale.ROOT,
            "%.2f s (%.2f to %.2f, %d runs)",
            medianSeconds(),
            seconds().min().orElseThrow(),
            seconds().max().orElseThrow(),
            samples.size());
  }

  public String row() {
    return String.format(
        Locale.ROOT,
        "%-11s %8.2f %8.2f %8.2f %8.0f %7d %8d %10d %8d",
        simulator,
        medianSeconds(),
        seconds().min().orElseThrow(),
        seconds().max().orElseThrow(),
        megabytes(),
        effort.steps(),
        effort.rejectedSteps(),
        effort.iterations(),
        effort.linearIterations());
  }

  private DoubleStream seconds() {
    return samples.stream().mapToDouble(Sample::seconds);
  }
}
