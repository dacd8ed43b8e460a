package org.wellspring.run;

import java.io.IOException;
import java.nio.file.Path;
import org.wellspring.checkpoint.CheckpointStore;
import org.wellspring.checkpoint.Pace;

/**
 * What the user asks of a run's checkpoints.
 *
 * @param interval in seconds, or {@link Pace#AUTOMATIC} or {@link Pace#NEVER}
 * @param resume whether to continue the run in the directory
 */
public record Checkpointing(double interval, boolean resume) {
  public static final Checkpointing DEFAULT = new Checkpointing(Pace.AUTOMATIC, false);

  /**
   * The subdomains of the run to be resumed, or else those given. The run itself tells of any
   * fault.
   */
  public int subdomainsIn(Path directory, int otherwise) {
    if (!resume) {
      return otherwise;
    }
    try {
      return new CheckpointStore(directory)
          .newest(file -> file.head().subdomains(), fault -> {})
          .orElse(otherwise);
    } catch (IOException e) {
      return otherwise;
    }
  }
}
