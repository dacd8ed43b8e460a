package org.wellspring.run;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wellspring.results.RunJson;
import org.wellspring.results.eclipse.Extension;
import org.wellspring.results.front.FrontCsv;
import org.wellspring.results.profile.ProfileCsv;
import org.wellspring.results.report.ReportPage;
import org.wellspring.results.summary.ExhibitFiles;
import org.wellspring.results.summary.SummaryCsv;
import org.wellspring.results.vtk.VtkSeries;

/** A directory that one run has to itself. The lock on its log keeps other runs out. */
final class ResultDirectory implements Closeable {
  private static final String ASIDE = "unfinished-";

  private final Path path;
  private final FileOutputStream log;

  /** Stays open to the end, because closing any handle on the log gives up the lock. */
  private InputStream reader = InputStream.nullInputStream();

  ResultDirectory(Path path) throws IOException {
    this.path = create(path);
    log = new FileOutputStream(path.resolve(RunLog.FILE).toFile(), true);
  }

  /** Makes a directory unless it, or a link to one, is there. */
  static Path create(Path directory) throws IOException {
    return Files.isDirectory(directory) ? directory : Files.createDirectories(directory);
  }

  void lock() throws IOException {
    if (isTaken()) {
      throw new IOException("another run is writing there");
    }
  }

  /** Removes what a run wrote when it broke off, because it is about to go on. */
  void reopen() throws IOException {
    Files.deleteIfExists(path.resolve(RunJson.FILE));
    Files.deleteIfExists(path.resolve(ReportPage.FILE));
  }

  /** Moves an unfinished run's files into a new directory within this one. */
  Path setAside(List<String> names) throws IOException {
    int number = 1;
    while (Files.exists(path.resolve(ASIDE + number), LinkOption.NOFOLLOW_LINKS)) {
      number++;
    }
    Path aside = Files.createDirectory(path.resolve(ASIDE + number));
    List<String> all = new ArrayList<>(names);
    all.addAll(List.of(ReportPage.FILE, RunJson.FILE));
    for (String name : all) {
      if (Files.exists(path.resolve(name))) {
        Path target = aside.resolve(name);
        Files.createDirectories(target.getParent());
        Files.move(path.resolve(name), target);
      }
    }
    try (OutputStream copy = new FileOutputStream(aside.resolve(RunLog.FILE).toFile())) {

      reader = new FileInputStream(path.resolve(RunLog.FILE).toFile());
      reader.transferTo(copy);
    }
    return aside;
  }

  /** Removes the results of the last run, and any that bear this case's name. */
  void clear(String caseName) throws IOException {
    List<String> stale =
        new ArrayList<>(List.of(SummaryCsv.FILE, ProfileCsv.FILE, FrontCsv.FILE, ReportPage.FILE));
    String earlier = RunJson.caseIn(path).filter(ResultDirectory::isPlainName).orElse(caseName);
    for (Extension extension : Extension.values()) {
      stale.add(extension.fileOf(caseName));
      stale.add(extension.fileOf(earlier));
    }
    // First, so that a half-cleared directory never passes for a completed run.
    Files.deleteIfExists(path.resolve(RunJson.FILE));
    VtkSeries.remove(path);
    ExhibitFiles.remove(path);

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
    try (log) {
      reader.close();
    }
  }
}
