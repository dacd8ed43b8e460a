package org.wellspring.checkpoint;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wellspring.results.Durable;

/** The directory {@code checkpoint} of a run, which keeps the last two. */
public final class CheckpointStore {
  public static final String DIRECTORY = "checkpoint";

  private static final int KEPT = 2;
  private static final String DRAFT = "next.part";
  private static final Pattern NAME = Pattern.compile("\\d{6,18}\\.ckpt");

  /** Takes what it needs from a checkpoint, or throws the reason why it cannot be used. */
  public interface Use<T> {
    T of(CheckpointFile file) throws IOException;
  }

  private final Path results;
  private final Path directory;
  private final UnaryOperator<OutputStream> channel;
  private final Set<Path> passedOver = new HashSet<>();

  public CheckpointStore(Path results) {
    this(results, UnaryOperator.identity());
  }

  /** A store that writes through another stream. */
  CheckpointStore(Path results, UnaryOperator<OutputStream> channel) {
    this.results = results;
    this.channel = channel;
    directory = results.resolve(DIRECTORY);
  }

  /** The checkpoint files, sound or not, from the newest to the oldest. */
  public List<Path> files() throws IOException {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .filter(file -> NAME.matcher(String.valueOf(file.getFileName())).matches())
          .sorted(Comparator.comparingLong(CheckpointStore::numberOf).reversed())
          .toList();
    }
  }

  private static long numberOf(Path file) {
    return Long.parseLong(String.valueOf(file.getFileName()).replace(".ckpt", ""));
  }

  /** Writes a checkpoint whole or not at all. Only then do older ones go. */
  public Path save(Head head, Body body) throws IOException {
    if (!Files.isDirectory(directory)) {
      Files.createDirectory(directory);
      Durable.directory(results);
    }
    List<Path> older = new ArrayList<>(files());
    long number = older.isEmpty() ? 1 : numberOf(older.get(0)) + 1;
    Path file = directory.resolve(String.format(Locale.ROOT, "%06d.ckpt", number));
    Path draft = directory.resolve(DRAFT);
    try {
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        CheckpointFile.write(channel.apply(out), head, body);
        out.getFD().sync();
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    Durable.directory(directory);
    older.stream()
        .filter(old -> !passedOver.contains(old))
        .limit(KEPT - 1)
        .toList()
        .forEach(older::remove);
    for (Path old : older) {
      Files.deleteIfExists(old);
    }
    passedOver.clear();
    return file;
  }

  /**
   * Uses the newest checkpoint that can be used, and tells why each newer one cannot.
   *
   * @throws CheckpointException at once, without trying older ones
   */
  public <T> Optional<T> newest(Use<T> use, Consumer<String> faults) throws IOException {
    for (Path path : files()) {
      try (CheckpointFile file = new CheckpointFile(path)) {
        return Optional.of(use.of(file));
      } catch (CheckpointException e) {
        throw e;
      } catch (IOException e) {
        passedOver.add(path);
        faults.accept(path + " cannot be used: " + e.getMessage());
      }
    }
    return Optional.empty();
  }

  /** Removes the checkpoints, and their directory unless it is a link or other files are in it. */
  public void clear() throws IOException {
    if (!Files.isDirectory(directory)) {
      return;
    }
    for (Path file : files()) {
      Files.delete(file);
    }
    Files.deleteIfExists(directory.resolve(DRAFT));
    String[] others = directory.toFile().list();
    if (others != null && others.length == 0 && !Files.isSymbolicLink(directory)) {
      Files.delete(directory);
    }
  }
}
