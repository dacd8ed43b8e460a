package org.wellspring.results.summary;

/** One summary vector, such as the oil rate of one well. */
public record Column(String mnemonic, Subject subject, Unit unit) {
  /** Such as {@code FOPR}, {@code WBHP:PROD1} or {@code BPR:1,1,1}. */
  public String name() {
    return subject.level() == Level.FIELD ? mnemonic : mnemonic + ":" + subject.name();
  }
}
