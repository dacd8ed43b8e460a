package org.wellspring.actors.cluster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.wellspring.coupling.plan.Blueprint;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.team.Share;

/** Deals the blueprints of a plan out to workers, whose places count from 1, if there are any. */
final class Allocation {
  /** A blueprint and its members. Its rank is their subdomain, or -1 if they see the whole grid. */
  record Lot(Blueprint blueprint, int rank, List<Integer> members) {}

  private final Plan plan;
  private final List<Lot> lots = new ArrayList<>();
  private final int[] placeOfMember;
  private int used;

  Allocation(Plan plan, int workers) {
    this.plan = plan;
    placeOfMember = new int[plan.members().size()];
    IdentityHashMap<Blueprint, Lot> byBlueprint = new IdentityHashMap<>();
    for (int index = 0; index < placeOfMember.length; index++) {
      Member member = plan.members().get(index);
      if (workers > 0 && member.blueprint().isPresent()) {
        Blueprint blueprint = member.blueprint().get();
        if (!byBlueprint.containsKey(blueprint)) {
          lots.add(
              new Lot(blueprint, member.share().map(Share::rank).orElse(-1), new ArrayList<>()));
          byBlueprint.put(blueprint, lots.get(lots.size() - 1));
        }
        Objects.requireNonNull(byBlueprint.get(blueprint)).members().add(index);
      }
    }
    long[] loads = new long[workers];
    dealRanks(loads);
    dealOthers(loads);
  }

  /** Each worker gets a run of ranks: neighbours in rank are neighbours in the grid. */
  private void dealRanks(long[] loads) {
    Map<Integer, List<Lot>> ranks = new TreeMap<>();
    lots.stream()
        .filter(lot -> lot.rank() >= 0)
        .forEach(lot -> ranks.computeIfAbsent(lot.rank(), rank -> new ArrayList<>()).add(lot));
    double fair =
        (double) ranks.values().stream().mapToLong(Allocation::weight).sum() / loads.length;
    long dealt = 0;
    int left = ranks.size();
    int worker = 0;
    for (List<Lot> together : ranks.values()) {
      boolean full = dealt + 0.5 * (double) weight(together) > fair * (worker + 1);
      if (dealt > 0 && worker + 1 < loads.length && (full || left < loads.length - worker)) {
        worker++;
      }
      for (Lot lot : together) {
        give(lot, worker, loads);
      }
      dealt += weight(together);
      left--;
    }
  }

  private void dealOthers(long[] loads) {
    List<Lot> heaviestFirst =
        lots.stream()
            .filter(lot -> lot.rank() < 0)
            .sorted(Comparator.comparingLong(lot -> -weight(List.of(lot))))
            .toList();
    for (Lot lot : heaviestFirst) {
      int idlest = 0;
      for (int worker = 1; worker < loads.length; worker++) {
        idlest = loads[worker] < loads[idlest] ? worker : idlest;
      }
      give(lot, idlest, loads);
    }
  }

  private void give(Lot lot, int worker, long[] loads) {
    loads[worker] += weight(List.of(lot));
    lot.members().forEach(member -> placeOfMember[member] = worker + 1);
    used = Math.max(used, worker + 1);
  }

  private static long weight(List<Lot> lots) {
    return lots.stream().mapToLong(lot -> Math.max(1, lot.blueprint().weight())).sum();
  }

  /** How many of the workers, from the first on, have got something. */
  int used() {
    return used;
  }

  List<Lot> lots() {
    return lots;
  }

  int placeOf(Lot lot) {
    return placeOfMember[lot.members().get(0)];
  }

  Layout layout() {
    Map<String, int[]> teams = new TreeMap<>();
    for (int index = 0; index < placeOfMember.length; index++) {
      int place = placeOfMember[index];
      plan.members()
          .get(index)
          .share()
          .ifPresent(
              share ->
                  teams
                          .computeIfAbsent(share.team(), team -> new int[share.count()])[
                          share.rank()] =
                      place);
    }
    int[] orders = new int[used + 1];
    lots.forEach(lot -> orders[placeOf(lot)]++);
    return new Layout(placeOfMember, teams, orders, plan.settings().patience());
  }
}
