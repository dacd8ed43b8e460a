package org.wellspring.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A deck that has been run through the command, and the directory of its results. */
public record DeckRun(Invocation invocation, Path directory) {
  /** Saves a deck as {@code CASE.DATA} in a scratch directory, and runs it into {@code out}. */
  public static DeckRun ofText(String deck, Path scratch, String... options) {
    try {
      Path file = Files.writeString(Files.createDirectories(scratch).resolve("CASE.DATA"), deck);
      return of(file, scratch.resolve("out"), options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a deck into a directory. */
  public static DeckRun of(Path deck, Path directory, String... options) {
    List<Object> arguments = new ArrayList<>(List.of("run", deck, "-o", directory));
    arguments.addAll(List.of(options));
    return new DeckRun(Invocation.of(arguments.toArray()), directory);
  }

  /** This run, which must have completed. */
  public DeckRun completed() {
    if (exitCode() != 0) {
      throw new AssertionError("exit code " + exitCode() + ":\n" + err());
    }
    return this;
  }

  public int exitCode() {
    return invocation.exitCode();
  }

  public String err() {
    return invocation.err();
  }

  public SummaryTable summary() {
    return SummaryTable.read(directory.resolve("summary.csv"));
  }

  public Json json() {
    return Json.read(directory.resolve("run.json"));
  }

  public String log() {
    try {
      return Files.readString(directory.resolve("run.log"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
