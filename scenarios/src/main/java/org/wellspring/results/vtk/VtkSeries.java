package org.wellspring.results.vtk;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.physics.tracking.FrontCurve;
import org.wellspring.results.ResultFiles;
import org.wellspring.results.cells.CellProperties;
import org.wellspring.results.cells.Corners;
import org.wellspring.results.cells.Frame;
import org.wellspring.results.cells.Property;
import org.wellspring.results.cells.Sites;
import org.wellspring.results.cells.WellTrack;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;

/** The directory {@code vtk}: the reservoir and its wells at the start and at each report time. */
public final class VtkSeries {

  private static final String RESERVOIR = "reservoir";
  private static final String WELLS = "wells";
  private static final String FRONTS = "fronts";

  private final CellProperties properties;
  private final double timeUnit;
  private final double lengthUnit;

  private final int[] places;
  private final Mesh mesh;
  private final List<DataArray> rock;
  private final @Nullable WellLines wells;
  private final SeriesIndex index;

  public VtkSeries(ResultFiles files, Scenario scenario, CellProperties properties) {
    this.properties = properties;

    timeUnit = Quantity.TIME.unit(scenario.units());
    lengthUnit = Quantity.LENGTH.unit(scenario.units());

    places = Sites.of(scenario.reservoir().grid()).active();
    mesh = Hexahedra.of(new Corners(scenario.geometry()), places, lengthUnit);
    rock = arrays(properties.rock(), properties.rock(places));
    List<WellTrack> tracks = WellTrack.of(scenario);
    wells = tracks.isEmpty() ? null : new WellLines(scenario, tracks);
    index = new SeriesIndex(files);
  }

  public void write(Frame frame) throws IOException {
    List<DataArray> data = arrays(properties.changing(), properties.changing(frame, places));
    data.addAll(rock);
    mesh.write(index.create(RESERVOIR, frame.step()), data, List.of());
    List<String> parts = new ArrayList<>(List.of(RESERVOIR));
    if (wells != null) {
      wells.write(index.create(WELLS, frame.step()), frame);
      parts.add(WELLS);
    }
    FrontCurve fronts = FrontCurve.in(frame.fields());
    // Some readers fail on a file without cells.
    if (!fronts.lines().isEmpty()) {
      FrontSegments.write(index.create(FRONTS, frame.step()), fronts, lengthUnit);
      parts.add(FRONTS);
    }
    index.add(frame.time() / timeUnit, frame.step(), parts);
  }

  private static List<DataArray> arrays(List<Property> properties, double[][] values) {
    List<DataArray> arrays = new ArrayList<>();
    for (int at = 0; at < values.length; at++) {
      arrays.add(DataArray.ofFloats(properties.get(at).name(), values[at]));
    }
    return arrays;
  }

  /** Removes the series of an earlier run, and its directory unless other files are in there. */
  public static void remove(Path results) throws IOException {
    Path directory = results.resolve(SeriesIndex.DIRECTORY);
    if (!Files.isDirectory(directory)) {
      return;
    }
    Files.deleteIfExists(results.resolve(SeriesIndex.FILE));
    boolean others = false;
    try (DirectoryStream<Path> files = Files.newDirectoryStream(directory)) {
      for (Path file : files) {
        if (file.getFileName()
            .toString()
            .matches(
                "("
                    + RESERVOIR
                    + "|"
                    + WELLS
                    + "|"
                    + FRONTS
                    + "|"
                    + MapSeries.PREFIX
                    + Exhibits.STEM
                    + ")-\\d{4,}\\.vtu")) {
          Files.delete(file);
        } else {
          others = true;
        }
      }
    }
    if (!others && Files.isDirectory(directory, LinkOption.NOFOLLOW_LINKS)) {
      Files.delete(directory);
    }
  }
}
