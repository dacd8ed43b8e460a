package org.wellspring.coupling.fields;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.acceleration.History;
import org.wellspring.coupling.acceleration.Mixing;
import org.wellspring.coupling.acceleration.Products;
import org.wellspring.coupling.wiring.Endpoint;

/** The producer's half of acceleration: records the iterates of its fields, and mixes them. */
public final class Feedback {
  private static final class Track {
    private final int source;
    private final String name;
    private final History history = new History();
    private double @Nullable [] read;
    private double @Nullable [] mixed;

    Track(int source, String name) {
      this.source = source;
      this.name = name;
    }
  }

  private final Outbox outbox;
  private final List<Track> tracks = new ArrayList<>();

  public Feedback(Endpoint endpoint, Outbox outbox) {
    this.outbox = outbox;
    for (int source = 0; source < endpoint.sources().size(); source++) {
      if (endpoint.sources().get(source).accelerated()) {
        tracks.add(new Track(source, endpoint.sources().get(source).name()));
      }
    }
  }

  public void beginAttempt() {
    for (Track track : tracks) {
      track.history.clear();
      track.mixed = null;
    }
  }

  /** Notes what the earlier stages of this iteration read. */
  public void beforeFirstPass() {
    for (Track track : tracks) {
      track.read = outbox.published(track.source);
    }
  }

  /** Records the iteration by reference, which costs nothing if it turns out to be the last. */
  public void afterLastPass() {
    for (Track track : tracks) {
      double[] written = outbox.written(track.source);
      if (written == null) {
        throw new PortException("did not write the accelerated field '" + track.name + "'");
      }
      if (track.mixed != null && outbox.published(track.source) == track.mixed) {
        // The solve left this output out, and the mixed value must not outlive the iteration.
        outbox.publish(track.source, written);
      }
      track.history.add(track.read == null ? written : track.read, written);
    }
  }

  /** The inner products of the last {@code depth} iterations, for each field. */
  public List<Products> measure(int depth) {
    List<Products> products = new ArrayList<>();
    for (Track track : tracks) {
      products.add(track.history.measure(depth));
    }
    return products;
  }

  /** Publishes the next iterate of each field. */
  public void mix(Mixing mixing) {
    for (Track track : tracks) {
      track.mixed = track.history.mix(mixing);
      outbox.publish(track.source, track.mixed);
    }
  }
}
