package org.wellspring.benchmark.timing;

/**
 * The nanoseconds of one call of a kernel, over the iterations of its benchmark.
 *
 * @param bytes the memory that a call moves; 0 if that is not counted
 */
public record KernelTime(
    String name, int threads, int cells, long bytes, double median, double least, double most) {
  /** Reads what {@link #line} wrote. */
  public static KernelTime parse(String line) {
    String[] words = line.split(" ", -1);
    return new KernelTime(
        words[0],
        Integer.parseInt(words[1]),
        Integer.parseInt(words[2]),
        Long.parseLong(words[3]),
        Double.parseDouble(words[4]),
        Double.parseDouble(words[5]),
        Double.parseDouble(words[6]));
  }

  public String line() {
    return name + " " + threads + " " + cells + " " + bytes + " " + median + " " + least + " "
        + most;
  }

  public double gigabytesPerSecond() {
    return (double) bytes / median;
  }

  /** Its median rate, in percent of another kernel's best. */
  public double percentOf(KernelTime other) {
    return 100 * gigabytesPerSecond() / ((double) other.bytes / other.least);
  }
}
