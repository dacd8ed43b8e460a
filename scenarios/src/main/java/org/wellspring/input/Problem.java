package org.wellspring.input;

import java.util.Locale;

/** Something wrong with the input. An error stops the run before it starts; a warning does not. */
public record Problem(Severity severity, Origin origin, String cause, String remedy) {
  /** How bad a problem is. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public static Problem error(Origin origin, String cause, String remedy) {
    return new Problem(Severity.ERROR, origin, cause, remedy);
  }

  public static Problem warning(Origin origin, String cause, String remedy) {
    return new Problem(Severity.WARNING, origin, cause, remedy);
  }

  @Override
  public String toString() {
    return severity.name().toLowerCase(Locale.ROOT)
        + ": "
        + origin
        + ": "
        + cause
        + ". "
        + remedy
        + ".";
  }
}
