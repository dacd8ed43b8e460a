package org.wellspring.coupling.fields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wellspring.coupling.wiring.Endpoint;
import org.wellspring.participant.Inputs;

/** The values that a member reads, and those that it read when the last step was accepted. */
public final class Inbox implements Inputs {
  private final List<Endpoint.Slot> slots;
  private final Map<String, Integer> fieldSlots = new HashMap<>();
  private final Map<String, List<Integer>> partSlots = new HashMap<>();
  private final Map<String, List<Integer>> scatteredSlots = new HashMap<>();

  /** The fields that were joined from subdomains' parts, until one of those changes. */
  private final Map<String, double[]> assembled = new HashMap<>();

  private final double[][] current;
  private final double[][] accepted;

  public Inbox(Endpoint endpoint) {
    slots = endpoint.slots();
    current = new double[slots.size()][];
    accepted = new double[slots.size()][];
    for (String name : endpoint.collectors()) {
      partSlots.put(name, new ArrayList<>());
    }
    for (int slot = 0; slot < slots.size(); slot++) {
      List<Integer> parts = partSlots.get(slots.get(slot).name());
      if (slots.get(slot).scatter() != null) {
        scatteredSlots.computeIfAbsent(slots.get(slot).name(), name -> new ArrayList<>()).add(slot);
      } else if (parts == null) {
        fieldSlots.put(slots.get(slot).name(), slot);
      } else {
        parts.add(slot);
      }
    }
  }

  public void receive(Parcel parcel) {
    for (int i = 0; i < parcel.slots().length; i++) {
      current[parcel.slots()[i]] = parcel.values()[i];
      if (!assembled.isEmpty()) {
        assembled.remove(slots.get(parcel.slots()[i]).name());
      }
    }
  }

  public void accept() {
    System.arraycopy(current, 0, accepted, 0, current.length);
  }

  public void rollBack() {
    assembled.clear();
    System.arraycopy(accepted, 0, current, 0, current.length);
  }

  @Override
  public double[] get(String name) {
    Integer slot = fieldSlots.get(name);
    return slot == null ? assembled.computeIfAbsent(name, this::assemble) : values(slot);
  }

  private double[] assemble(String name) {
    List<Integer> parts = scatteredSlots.get(name);
    if (parts == null) {
      throw new PortException("read '" + name + "', which is not one of its inputs or samples");
    }
    double[] whole = new double[scatter(parts.get(0)).size()];
    for (int slot : parts) {
      int[] places = scatter(slot).places();
      Assembly.scatter(values(slot), scatter(slot).width(), places, places.length, whole);
    }
    return whole;
  }

  private Endpoint.Scatter scatter(int slot) {
    return Objects.requireNonNull(slots.get(slot).scatter());
  }

  @Override
  public List<Part> collect(String name) {
    List<Integer> indices = partSlots.get(name);
    if (indices == null) {
      throw new PortException("collected '" + name + "', which is not one of its collectors");
    }
    List<Part> parts = new ArrayList<>(indices.size());
    for (int index : indices) {
      Endpoint.Slot slot = slots.get(index);
      parts.add(new Part(slot.producer(), Objects.requireNonNull(slot.entries()), values(index)));
    }
    return parts;
  }

  private double[] values(int index) {
    if (current[index] == null) {
      Endpoint.Slot slot = slots.get(index);
      throw new PortException(
          "read '"
              + slot.name()
              + "' before '"
              + slot.producer()
              + "' wrote it; '"
              + slot.producer()
              + "' must give a first guess in begin, or stand in an earlier stage");
    }
    return current[index];
  }
}
