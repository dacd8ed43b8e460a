package org.wellspring.run;

import java.io.IOException;
import java.nio.file.Path;

/** There is nothing to resume, because the run has completed. */
public final class CompletedException extends IOException {
  private static final long serialVersionUID = 1;

  CompletedException(Path directory) {
    super(
        "The run in "
            + directory
            + " has already completed. Nothing was changed. If the case has changed since, run it without --resume.");
  }
}
