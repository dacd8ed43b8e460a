package org.wellspring.results.vtk;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.wellspring.results.Decimals;
import org.wellspring.results.ResultFiles;

/** The PVD file, which lists the files of each time. It is whole after every addition. */
final class SeriesIndex {
  static final String DIRECTORY = "vtk";
  static final String FILE = DIRECTORY + "/series.pvd";
  private static final String HEAD =
      "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"1.0\">\n<Collection>\n";
  private static final String TAIL = "</Collection>\n</VTKFile>\n";

  private final ResultFiles files;

  SeriesIndex(ResultFiles files) {
    this.files = files;
  }

  /** Begins the file of one part at one step. */
  OutputStream create(String part, int step) throws IOException {
    return files.create(DIRECTORY + "/" + fileOf(part, step));
  }

  /** Lists the files of one time, by the names of their parts. */
  void add(double time, int step, List<String> parts) throws IOException {
    StringBuilder text = new StringBuilder(files.has(FILE) ? "" : HEAD);
    for (int part = 0; part < parts.size(); part++) {
      text.append("<DataSet timestep=\"").append(Decimals.format(time, 12));
      text.append("\" part=\"").append(part).append("\" name=\"").append(parts.get(part));
      text.append("\" file=\"").append(fileOf(parts.get(part), step)).append("\"/>\n");
    }
    files.append(FILE, text.toString(), TAIL);
  }

  private static String fileOf(String part, int step) {
    return String.format(Locale.ROOT, "%s-%04d.vtu", part, step);
  }
}
