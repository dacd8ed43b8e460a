package org.wellspring.coupling.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.wiring.Endpoint;
import org.wellspring.participant.Outcome;

/**
 * Measures convergence on a member's behalf: max |g - x| / max(|g|, |x|) for each measured field,
 * where x is what earlier stages read and g what the member then wrote.
 */
public final class Gaps {
  /** A field that falls to zero is measured against this share of its largest accepted value. */
  private static final double FLOOR = 1e-2;

  private static final class Track {
    private final int source;
    private final String name;
    private double @Nullable [] read;
    private double latestSize;
    private double peak;

    Track(int source, String name) {
      this.source = source;
      this.name = name;
    }
  }

  private final Outbox outbox;
  private final List<Track> tracks = new ArrayList<>();

  public Gaps(Endpoint endpoint, Set<String> measured, Outbox outbox) {
    this.outbox = outbox;
    for (int source = 0; source < endpoint.sources().size(); source++) {
      String name = endpoint.sources().get(source).name();
      if (measured.contains(name)) {
        tracks.add(new Track(source, name));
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
  public Outcome.Solved afterLastPass(Outcome.Solved own) {
    Outcome.Solved worst = own;
    for (Track track : tracks) {
      double gap = gap(track);
      if (gap > worst.residual() || Double.isNaN(gap)) {
        String location = "field '" + track.name + "'";
        worst = new Outcome.Solved(gap, own.errorEstimate(), location, own.linearIterations());
      }
    }
    return worst;
  }

  private double gap(Track track) {
    double[] written = outbox.written(track.source);
    double[] read = track.read;
    if (written == null || read == null) {
      return written == null ? 0 : 1;
    }
    double difference = 0;
    double writtenSize = 0;
    double readSize = 0;
    for (int i = 0; i < written.length; i++) {
      difference = Math.max(difference, Math.abs(written[i] - read[i]));
      writtenSize = Math.max(writtenSize, Math.abs(written[i]));
      readSize = Math.max(readSize, Math.abs(read[i]));
    }
    track.latestSize = writtenSize;
    double scale = Math.max(Math.max(writtenSize, readSize), FLOOR * track.peak);
    return difference == 0 ? 0 : difference / scale;
  }

  public void accept() {
    for (Track track : tracks) {
      track.peak = Math.max(track.peak, track.latestSize);
    }
  }
}
