package org.wellspring.coupling.wiring;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.Port;

/**
 * One member's share of the wiring.
 *
 * @param passes the number of stages that it stands in
 * @param sources what it writes
 * @param slots what it reads: one for each input or sample, and one for each collected part
 * @param collectors the names of its collector ports, which may have no slot
 * @param links where its sources go, one link for each consumer
 */
public record Endpoint(
    int index,
    int passes,
    List<Source> sources,
    List<Slot> slots,
    List<String> collectors,
    List<Link> links) {
  /** An output, which is {@code reported}, or a contribution. */
  public record Source(String name, String unit, int size, boolean reported, boolean accelerated) {}

  /**
   * An array that arrives from {@code producer}. A collected part has {@code entries}, and one
   * subdomain's part of a field has a {@code scatter}.
   */
  public record Slot(
      String name, String producer, int @Nullable [] entries, @Nullable Scatter scatter) {}

  /** Where a slot's entries, of {@code width} values each, go in a field of {@code size} values. */
  public record Scatter(int size, int width, int[] places) {}

  /** The way to one consumer; {@code feedsBack} if it may solve before the producer has. */
  public record Link(int consumer, boolean feedsBack, List<Route> routes) {}

  /** Carries a source, or a sample of it, to a slot of the consumer. */
  public record Route(int source, int slot, Port.@Nullable Sample sample) {}
}
