package org.wellspring.results;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.zip.CRC32C;

/**
 * The files that a run writes as it goes. They only grow, so a checkpoint needs just their lengths.
 *
 * <p>The writers of a resumed run open as those of a new one do. What they write before {@link
 * #rewind} is in the files already, and is dropped.
 */
public final class ResultFiles {
  /**
   * A file as a checkpoint counts on it.
   *
   * @param name from the directory of results, with slashes
   * @param checksum the CRC-32C of its first {@code length} bytes
   * @param ending what follows them until more is added
   */
  public record Mark(String name, long length, long checksum, byte[] ending) {
    public Mark {
      Path path = Path.of(name);
      if (path.getRoot() != null || path.normalize().startsWith("..")) {
        throw new IllegalArgumentException(name + " is outside the directory of results");
      }
    }
  }

  /** A file's account. One thread at a time writes to it. */
  private static final class Tab {
    final CRC32C checksum = new CRC32C();
    long length;
    byte[] ending = {};
    boolean forced;

    void add(byte[] bytes, int from, int count) {
      checksum.update(bytes, from, count);
      length += count;
      forced = false;
    }
  }

  private final Path directory;
  private final Map<String, Tab> tabs = new ConcurrentSkipListMap<>();
  private volatile boolean dropping;

  /** The files of a new run. */
  public ResultFiles(Path directory) {
    this.directory = directory;
  }

  /**
   * The files of a run that is to be resumed. Nothing is changed yet.
   *
   * @throws IOException if a file does not begin as it did
   */
  public static ResultFiles reopen(Path directory, List<Mark> marks) throws IOException {
    ResultFiles files = new ResultFiles(directory);
    files.dropping = true;
    byte[] buffer = new byte[1 << 16];
    for (Mark mark : marks) {
      Path file = directory.resolve(mark.name());
      if (!Files.isRegularFile(file)) {
        throw new IOException("it counts on " + mark.name() + ", which is missing");
      }
      Tab tab = new Tab();
      try (InputStream in = new FileInputStream(file.toFile())) {
        int count;
        do {
          count =
              in.readNBytes(buffer, 0, (int) Math.min(buffer.length, mark.length() - tab.length));
          tab.add(buffer, 0, count);
        } while (count > 0);
      }
      if (tab.length != mark.length() || tab.checksum.getValue() != mark.checksum()) {
        throw new IOException("it counts on " + mark.name() + ", which has changed since");
      }
      tab.ending = mark.ending();
      files.tabs.put(mark.name(), tab);
    }
    return files;
  }

  /** Takes the files back to their marks. From now on, what is written reaches them. */
  public void rewind() throws IOException {
    for (Map.Entry<String, Tab> file : tabs.entrySet()) {
      end(file.getKey(), file.getValue(), new byte[0], file.getValue().ending);
    }
    dropping = false;
  }

  /** Whether this run has begun a file. */
  public boolean has(String name) {
    return tabs.containsKey(name);
  }

  /** Begins a file. The stream has no buffer, and an interrupt does not close it. */
  public OutputStream create(String name) throws IOException {
    if (!dropping) {
      begin(name);
    }
    Tab tab = Objects.requireNonNull(tabs.get(name), name);
    FileOutputStream file = new FileOutputStream(directory.resolve(name).toFile(), true);
    return new FilterOutputStream(file) {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int from, int count) throws IOException {
        if (!dropping) {
          file.write(bytes, from, count);
          tab.add(bytes, from, count);
        }
      }
    };
  }

  /** Adds a text to a file, which it begins if need be. The next text replaces the ending. */
  public void append(String name, String text, String ending) throws IOException {
    if (!dropping) {
      Tab tab = tabs.get(name);
      end(
          name,
          tab == null ? begin(name) : tab,
          text.getBytes(StandardCharsets.UTF_8),
          ending.getBytes(StandardCharsets.UTF_8));
    }
  }

  private Tab begin(String name) throws IOException {
    Path file = directory.resolve(name);
    if (!Files.isDirectory(folderOf(name))) {
      Files.createDirectory(folderOf(name));
    }
    new FileOutputStream(file.toFile()).close();
    Tab tab = new Tab();
    tabs.put(name, tab);
    return tab;
  }

  private Path folderOf(String name) {
    return directory.resolve(name.substring(0, name.lastIndexOf('/') + 1));
  }

  private void end(String name, Tab tab, byte[] text, byte[] ending) throws IOException {
    byte[] both = Arrays.copyOf(text, text.length + ending.length);
    System.arraycopy(ending, 0, both, text.length, ending.length);
    try (RandomAccessFile out = new RandomAccessFile(directory.resolve(name).toFile(), "rw")) {
      out.seek(tab.length);
      out.write(both);
      if (out.length() > out.getFilePointer()) {
        out.setLength(out.getFilePointer());
      }
    }
    tab.add(text, 0, text.length);
    tab.ending = ending;
  }

  /** Forces what is new to disk, and tells how far each file has come. No writer may be at work. */
  public List<Mark> force() throws IOException {
    List<Mark> marks = new ArrayList<>();
    Set<Path> folders = new HashSet<>(Set.of(directory));
    for (Map.Entry<String, Tab> file : tabs.entrySet()) {
      Tab tab = file.getValue();
      if (!tab.forced) {
        Durable.file(directory.resolve(file.getKey()));
        folders.add(folderOf(file.getKey()));
        tab.forced = true;
      }
      marks.add(new Mark(file.getKey(), tab.length, tab.checksum.getValue(), tab.ending));
    }
    folders.forEach(Durable::directory);
    return marks;
  }
}
