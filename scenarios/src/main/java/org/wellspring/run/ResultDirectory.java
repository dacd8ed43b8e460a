package org.wellspring.run;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wellspring.results.RunJson;
import org.wellspring.results.eclipse.Extension;
import org.wellspring.results.profile.ProfileCsv;
import org.wellspring.results.report.ReportPage;
import org.wellspring.results.summary.ExhibitFiles;
import org.wellspring.results.summary.SummaryCsv;
import org.wellspring.results.vtk.VtkSeries;

/** A directory that one run has to itself. The lock on its log keeps other runs out. */
final class ResultDirectory implements Closeable {
  private final Path path;
  private final FileOutputStream log;

  ResultDirectory(Path path) throws IOException {
    this.path = create(path);
    log = new FileOutputStream(path.resolve(RunLog.FILE).toFile(), true);
  }

  /** Makes a directory unless it, or a link to one, is there. */
  static Path create(Path directory) throws IOException {
    return Files.isDirectory(directory) ? directory : Files.createDirectories(directory);
  }

  /** Takes the lock, and removes the results of the last run and any that bear this case's name. */
  void claim(String caseName) throws IOException {
    if (isTaken()) {
      throw new IOException("another run is writing there");
    }
    List<String> stale =
        new ArrayList<>(List.of(SummaryCsv.FILE, ProfileCsv.FILE, ReportPage.FILE));
    String earlier = RunJson.caseIn(path).filter(ResultDirectory::isPlainName).orElse(caseName);
    for (Extension extension : Extension.values()) {
      stale.add(extension.fileOf(caseName));
      stale.add(extension.fileOf(earlier));
    }
    VtkSeries.remove(path);
    ExhibitFiles.remove(path);
    stale.add(RunJson.FILE);
    for (String file : stale) {
      Files.deleteIfExists(path.resolve(file));
    }
    log.getChannel().truncate(0);
  }

  private static boolean isPlainName(String name) {
    return name.indexOf('/') < 0 && name.indexOf('\\') < 0 && name.indexOf(0) < 0;
  }

  private boolean isTaken() {
    try {
      return log.getChannel().tryLock() == null;
    } catch (OverlappingFileLockException inThisJvm) {
      return true;
    } catch (IOException noLocksOnThisFileSystem) {
      return false;
    }
  }

  OutputStream log() {
    return log;
  }

  @Override
  public void close() throws IOException {
    log.close();
  }
}
