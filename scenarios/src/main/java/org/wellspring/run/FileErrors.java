package org.wellspring.run;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Words for the file errors whose message is only a path. */
public final class FileErrors {
  private FileErrors() {}

  public static String describe(IOException error) {
    String message = String.valueOf(error.getMessage());
    if (error instanceof AccessDeniedException) {
      return message + ": permission denied";
    }
    if (error instanceof FileAlreadyExistsException) {
      return "the file " + message + " is in the way";
    }
    return error instanceof NoSuchFileException ? message + ": no such file or directory" : message;
  }
}
