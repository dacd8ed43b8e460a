package org.wellspring.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** The repeated runs of one simulator on one deck. */
record Series(String simulator, List<Sample> samples, Effort effort) {
  static final String HEADER =
      "simulator   median s    min s    max s  peak MB   steps rejected iterations   linear";

  double medianSeconds() {
    double[] seconds = seconds().sorted().toArray();
    return (seconds[(seconds.length - 1) / 2] + seconds[seconds.length / 2]) / 2;
  }

  String row() {
    return String.format(
        Locale.ROOT,
        "%-11s %8.2f %8.2f %8.2f %8.0f %7d %8d %10d %8d",
        simulator,
        medianSeconds(),
        seconds().min().orElseThrow(),
        seconds().max().orElseThrow(),
        samples.stream().mapToDouble(Sample::megabytes).max().orElseThrow(),
        effort.steps(),
        effort.rejectedSteps(),
        effort.iterations(),
        effort.linearIterations());
  }

  private DoubleStream seconds() {
    return samples.stream().mapToDouble(Sample::seconds);
  }
}
