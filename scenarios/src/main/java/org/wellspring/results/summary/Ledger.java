package org.wellspring.results.summary;

/** The four accounts of a well's flows, and their letters in a mnemonic such as WOPRH. */
enum Ledger {
  PRODUCED("P", ""),
  INJECTED("I", ""),
  OBSERVED_PRODUCED("P", "H"),
  OBSERVED_INJECTED("I", "H");

  private final String direction;
  private final String suffix;

  Ledger(String direction, String suffix) {
    this.direction = direction;
    this.suffix = suffix;
  }

  String rateName(String stream) {
    return stream + direction + "R" + suffix;
  }

  String totalName(String stream) {
    return stream + direction + "T" + suffix;
  }

  boolean isObserved() {
    return !suffix.isEmpty();
  }
}
