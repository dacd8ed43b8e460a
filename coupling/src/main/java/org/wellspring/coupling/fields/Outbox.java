package org.wellspring.coupling.fields;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.wiring.Endpoint;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Port;

/** The values that a member wrote, and which of them its consumers have yet to get. */
public final class Outbox implements Outputs {
  private final List<Endpoint.Source> sources;
  private final Map<String, Integer> indexByName = new HashMap<>();
  private final double[][] written;
  private final double[][] accepted;

  /** What the readers of earlier stages hold: the written value, or a mixed one. */
  private final double[][] published;

  private final boolean[] unsent;

  public Outbox(Endpoint endpoint) {
    sources = endpoint.sources();
    written = new double[sources.size()][];
    accepted = new double[sources.size()][];
    published = new double[sources.size()][];
    unsent = new boolean[sources.size()];
    for (int source = 0; source < sources.size(); source++) {
      indexByName.put(sources.get(source).name(), source);
    }
  }

  @Override
  public void put(String name, double[] values) {
    Integer source = indexByName.get(name);
    if (source == null) {
      throw new PortException("wrote '" + name + "', which is not one of its outputs");
    }
    int size = sources.get(source).size();
    if (values.length != size && size != Port.ANY_SIZE) {
      throw PortException.wrongSize(name, values.length, size);
    }
    written[source] = values;
    publish(source, values);
  }

  /** Offers readers a value, without changing what counts as written. */
  void publish(int source, double[] values) {
    published[source] = values;
    unsent[source] = true;
  }

  double @Nullable [] written(int source) {
    return written[source];
  }

  double @Nullable [] published(int source) {
    return published[source];
  }

  /** What is new for one consumer, with its samples gathered; null if nothing is. */
  public @Nullable Parcel parcelFor(Endpoint.Link link) {
    List<Endpoint.Route> routes = link.routes();
    int count = 0;
    for (int i = 0; i < routes.size(); i++) {
      count += unsent[routes.get(i).source()] ? 1 : 0;
    }
    if (count == 0) {
      return null;
    }
    int[] slots = new int[count];
    double[][] values = new double[count][];
    for (int i = 0, next = 0; next < count; i++) {
      Endpoint.Route route = routes.get(i);
      if (unsent[route.source()]) {
        double[] field = published[route.source()];
        Port.Sample sample = route.sample();
        slots[next] = route.slot();
        values[next++] = sample == null ? field : gather(field, sample);
      }
    }
    return new Parcel(slots, values);
  }

  private static double[] gather(double[] field, Port.Sample sample) {
    int width = sample.width();
    int[] entries = sample.entries();
    double[] part = new double[entries.length * width];
    for (int i = 0; i < entries.length; i++) {
      System.arraycopy(field, entries[i] * width, part, i * width, width);
    }
    return part;
  }

  public void markSent() {
    Arrays.fill(unsent, false);
  }

  public void accept() {
    System.arraycopy(written, 0, accepted, 0, written.length);
  }

  public void rollBack() {
    System.arraycopy(accepted, 0, written, 0, written.length);
    System.arraycopy(accepted, 0, published, 0, written.length);
    markSent();
  }

  /** The accepted value of every output and contribution that has one, by name. */
  public Map<String, double[]> accepted() {
    Map<String, double[]> fields = new HashMap<>();
    for (int source = 0; source < accepted.length; source++) {
      if (accepted[source] != null) {
        fields.put(sources.get(source).name(), accepted[source]);
      }
    }
    return fields;
  }

  /** The outputs that have been written, by name. */
  public Map<String, double[]> reported() {
    Map<String, double[]> fields = new TreeMap<>();
    for (int source = 0; source < written.length; source++) {
      if (sources.get(source).reported() && written[source] != null) {
        fields.put(sources.get(source).name(), written[source]);
      }
    }
    return fields;
  }
}
