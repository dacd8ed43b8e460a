package org.wellspring.checkpoint;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** An open checkpoint whose head has been read. */
public final class CheckpointFile implements Closeable {
  private final InputStream in;
  private final TreeReader reader;
  private final Head head;

  /**
   * Reads the head.
   *
   * @throws CheckpointException if the format is a newer one
   * @throws IOException if the file is damaged
   */
  public CheckpointFile(Path file) throws IOException {
    long size = Files.size(file);
    in = new FileInputStream(file.toFile());
    try {
      reader = new TreeReader(in, size);
      int format = reader.format();
      if (format > TreeWriter.FORMAT) {
        throw new CheckpointException(
            file
                + " has checkpoint format "
                + format
                + ", and this version reads up to format "
                + TreeWriter.FORMAT
                + ". Resume it with the Wellspring that wrote it");
      }
      head = read(reader, Head.class);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  static void write(OutputStream out, Head head, Body body) throws IOException {
    TreeWriter writer = new TreeWriter(out, TreeWriter.FORMAT);
    writer.write(new Trees().flatten(head));
    // The notes are trees already; flattening them again would part what they share.
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("solver", new Trees().flatten(body.solver()));
    tree.put("writers", body.writers());
    writer.write(tree);
  }

  public Head head() {
    return head;
  }

  /** Reads the rest; call it once. */
  public Body body() throws IOException {
    return read(reader, Body.class);
  }

  private static <T> T read(TreeReader reader, Class<T> type) throws IOException {
    try {
      return new Trees().bind(reader.read(), type);
    } catch (RuntimeException e) {
      throw new IOException("its content is not understood: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
