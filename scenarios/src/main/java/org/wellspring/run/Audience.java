package org.wellspring.run;

import java.util.List;
import org.wellspring.coupling.plan.Checkpoints;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.standalone.Results;

/** Hears all that a case of any kind reports, on the thread that runs it. */
public interface Audience extends RunListener {
  /** The members that are about to run; none for a study. */
  default void onStart(List<Member> members) {}

  /** Where a run of one plan keeps its checkpoints. */
  default Checkpoints checkpoints() {
    return Checkpoints.NONE;
  }

  /** A study's results at a time in seconds. */
  void onResults(double time, Results results);

  /** What a study shows that belongs to no time. */
  void onExhibits(Exhibits exhibits);
}
