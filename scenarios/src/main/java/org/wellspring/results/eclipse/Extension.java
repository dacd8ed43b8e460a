package org.wellspring.results.eclipse;

/** The Eclipse result files of a case. */
public enum Extension {
  EGRID,
  INIT,
  UNRST,
  SMSPEC,
  UNSMRY,
  /** Never written: a copy of the summary that OPM's readers make, and prefer when it is there. */
  ESMRY;

  public String fileOf(String caseName) {
    return caseName + "." + name();
  }
}
