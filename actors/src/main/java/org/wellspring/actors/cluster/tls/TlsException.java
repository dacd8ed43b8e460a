package org.wellspring.actors.cluster.tls;

/** Why certificates cannot be made or used: the cause and the remedy, for the user. */
public final class TlsException extends Exception {
  private static final long serialVersionUID = 1;

  public TlsException(String message) {
    super(message);
  }
}
