package org.wellspring.results.vtk;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.wellspring.results.Decimals;

/** The PVD file, which lists the files of each time. It is whole after every addition. */
final class SeriesIndex {
  static final String FILE = "series.pvd";
  private static final String HEAD =
      "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"1.0\">\n<Collection>\n";
  private static final String TAIL = "</Collection>\n</VTKFile>\n";

  private final Path file;
  private long tailAt;

  SeriesIndex(Path directory) {
    file = directory.resolve(FILE);
  }

  /** Lists the files of one time, by the names of their parts. */
  void add(double time, int step, List<String> parts) throws IOException {
    StringBuilder text = new StringBuilder(tailAt == 0 ? HEAD : "");
    for (int part = 0; part < parts.size(); part++) {
      text.append("<DataSet timestep=\"").append(Decimals.format(time, 12));
      text.append("\" part=\"").append(part).append("\" name=\"").append(parts.get(part));
      text.append("\" file=\"").append(fileOf(parts.get(part), step)).append("\"/>\n");
    }
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.seek(tailAt);
      out.write((text + TAIL).getBytes(StandardCharsets.US_ASCII));
    }
    tailAt += text.length();
  }

  static String fileOf(String part, int step) {
    return String.format(Locale.ROOT, "%s-%04d.vtu", part, step);
  }
}
