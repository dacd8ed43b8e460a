package org.wellspring.run;

import org.wellspring.results.RunRecord;

/** How a run ended. Whatever the kind, the results up to that point are in its directory. */
public record Ending(Kind kind, RunRecord record) {
  /** Why a run ended. */
  public enum Kind {
    COMPLETED,
    /** It did not converge, was cancelled, or ran out of memory or disk. */
    FAILED,
    /** A fault of this program; the stack trace is in the log. */
    CRASHED
  }
}
