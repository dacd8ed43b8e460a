package org.wellspring.checkpoint;

import java.io.IOException;

/** A refusal that no older checkpoint can get round. Its message gives the cause and the remedy. */
public final class CheckpointException extends IOException {
  private static final long serialVersionUID = 1;

  public CheckpointException(String message) {
    super(message);
  }
}
