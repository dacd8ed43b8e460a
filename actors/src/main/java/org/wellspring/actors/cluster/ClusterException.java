package org.wellspring.actors.cluster;

/** A node cannot start, or a run cannot have its workers. The message is for the user. */
public final class ClusterException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ClusterException(String message) {
    super(message);
  }

  ClusterException(String message, Throwable cause) {
    super(message, cause);
  }
}
