package org.wellspring.results;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Forces files to disk, so that they survive a power cut. An interrupt does not stop that. */
public final class Durable {
  private Durable() {}

  public static void file(Path file) throws IOException {
    try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
      out.getFD().sync();
    }
  }

  /** Forces the names in a directory, where the file system can. */
  public static void directory(Path directory) {
    boolean interrupted = Thread.interrupted();
    try (FileChannel channel = FileChannel.open(directory, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (ClosedByInterruptException e) {
      directory(directory);
    } catch (IOException unsupported) {
      // Windows and some network file systems cannot; a name that is lost is noticed on resuming.
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
