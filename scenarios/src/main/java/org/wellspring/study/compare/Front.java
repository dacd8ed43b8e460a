package org.wellspring.study.compare;

import java.util.List;
import org.wellspring.exhibit.Variable;
import org.wellspring.results.Moment;

/** What a comparison follows through the reservoir and out of it. Values are in SI. */
public interface Front {
  /** What the maps and the profiles show. */
  List<Variable> fields();

  /** One of those in each active cell. */
  double[] field(int which, Moment moment);

  /** What shows its arrival in a stream, such as the water cut. */
  Variable signal();

  /** The signal in all that leaves the reservoir, then in each well; 0 where nothing flows. */
  double[] signals(Moment moment);

  /** What the signal is measured against for a breakthrough. The largest of a study counts. */
  double fullSignal(Moment moment);

  /** What has been recovered. */
  Variable recovery();

  double recovered(Moment moment);

  /** Its own error in mass so far, given that of the whole run. */
  double massError(Moment moment, double ofRun);
}
