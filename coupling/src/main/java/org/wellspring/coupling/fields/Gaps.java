package org.wellspring.coupling.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.team.Peers;
import org.wellspring.coupling.wiring.Endpoint;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Step;

/**
 * Measures convergence on a member's behalf: max |g - x| / max(|g|, |x|) for each measured field,
 * where x is what earlier stages read and g what the member then wrote.
 */
public final class Gaps {
  /** A field that falls to zero is measured against this share of its largest accepted value. */
  private static final double FLOOR = 1e-2;

  /** A rate is at rest if one step of it moves less than this share of its writer's amounts. */
  private static final double AT_REST = 1e-6;

  private static final class Track {
    private final int source;
    private final String name;

    /** For a rate in U/s, the member's sources in U. */
    private final int[] amounts;

    private double @Nullable [] read;
    private double latestSize;
    private double peak;

    Track(int source, String name, int[] amounts) {
      this.amounts = amounts;
      this.source = source;
      this.name = name;
    }
  }

  private final Outbox outbox;
  private final List<Track> tracks = new ArrayList<>();

  private final Peers peers;

  /** In a team, gaps and sizes are those of the whole field. */
  public Gaps(Endpoint endpoint, Outbox outbox, Set<String> measured, Peers peers) {
    this.peers = peers;
    this.outbox = outbox;
    List<Endpoint.Source> sources = endpoint.sources();
    for (int source = 0; source < sources.size(); source++) {
      Endpoint.Source field = sources.get(source);
      if (measured.contains(field.name())) {
        int[] amounts =
            IntStream.range(0, sources.size())
                .filter(other -> field.unit().equals(sources.get(other).unit() + "/s"))
                .toArray();
        tracks.add(new Track(source, field.name(), amounts));
      }
    }
  }

  /** Notes what the earlier stages of this iteration read. */
  public void beforeFirstPass() {
    for (Track track : tracks) {
      track.read = outbox.published(track.source);
    }
  }

  /** The outcome, with the largest gap as its residual if that exceeds its own. */
  public Outcome.Solved afterLastPass(Step step, Outcome.Solved own) {
    Outcome.Solved worst = own;
    for (Track track : tracks) {
      double gap = gap(track, step);
      if (gap > worst.residual() || Double.isNaN(gap)) {
        String location = "field '" + track.name + "'";
        worst = new Outcome.Solved(gap, own.errorEstimate(), location, own.linearIterations());
      }
    }
    return worst;
  }

  private double gap(Track track, Step step) {
    double[] written = outbox.written(track.source);
    double[] read = track.read;
    if (written == null || read == null || read.length != written.length) {
      return written == null ? 0 : 1;
    }
    double difference = 0;
    for (int i = 0; i < written.length; i++) {
      difference = Math.max(difference, Math.abs(written[i] - read[i]));
    }
    double floor = largest(read);
    for (int source : track.amounts) {
      floor = Math.max(floor, AT_REST * largest(outbox.written(source)) / step.size());
    }
    double[] most = peers.max(difference, largest(written), floor);
    track.latestSize = most[1];
    return most[0] == 0 ? 0 : most[0] / Math.max(Math.max(most[1], most[2]), FLOOR * track.peak);
  }

  private static double largest(double @Nullable [] values) {
    double largest = 0;
    for (int i = 0; values != null && i < values.length; i++) {
      largest = Math.max(largest, Math.abs(values[i]));
    }
    return largest;
  }

  /** The largest accepted size of each measured field: all that outlives a step. */
  public double[] peaks() {
    return tracks.stream().mapToDouble(track -> track.peak).toArray();
  }

  public void restore(double[] peaks) {
    for (int i = 0; i < tracks.size(); i++) {
      tracks.get(i).peak = peaks[i];
    }
  }

  public void accept() {
    for (Track track : tracks) {
      track.peak = Math.max(track.peak, track.latestSize);
    }
  }
}
