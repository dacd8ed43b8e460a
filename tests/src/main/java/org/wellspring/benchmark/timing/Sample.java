package org.wellspring.benchmark.timing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * What one process took from start to exit.
 *
 * @param megabytes the peak resident memory, summed over the process and its descendants
 */
public record Sample(double seconds, double megabytes) {
  private static final long POLL_MILLIS = 50;

  /** Looking for descendants reads all of /proc, so it is done less often. */
  private static final int POLLS_PER_SEARCH = 5;

  /** Runs a command, which must succeed, with its output going to a log. */
  static Sample of(List<String> command, Path log) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.redirectErrorStream(true).redirectOutput(log.toFile());
    Map<Long, Long> peaks = new HashMap<>();
    long start = System.nanoTime();
    Process process = builder.start();
    peaks.put(process.pid(), 0L);
    for (int poll = 0; !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS); poll++) {
      if (poll % POLLS_PER_SEARCH == 0) {
        process.descendants().forEach(child -> peaks.putIfAbsent(child.pid(), 0L));
      }
      peaks.replaceAll((pid, peak) -> Math.max(peak, peakKilobytes(pid)));
    }
    double seconds = (System.nanoTime() - start) * 1e-9;
    if (process.exitValue() != 0) {
      throw new IOException(
          command.get(0) + " exited with " + process.exitValue() + "; see " + log);
    }
    return new Sample(seconds, peaks.values().stream().mapToLong(kb -> kb).sum() * 1024e-6);
  }

  /** Linux's high-water mark of resident memory; 0 once the process is gone. */
  private static long peakKilobytes(long pid) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(pid), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException gone) {
      return 0;
    }
  }
}
