package org.wellspring.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.wellspring.actors.wire.RecordCodec;
import org.wellspring.coupling.plan.Blueprint;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.Report;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Workers;
import org.wellspring.plugins.Factories;
import org.wellspring.plugins.FactorySite;

/** Plans whose participants are made as a worker makes them: from a message alone. */
final class Rebuilt {
  /** With -DallBlueprints every case runs to its end. Otherwise a sample runs its first periods. */
  static final boolean ALL = System.getProperty("allBlueprints") != null;

  private Rebuilt() {}

  static Plan of(Plan plan, Factories factories) {
    Blueprint.Site site = new FactorySite(factories, Workers.SERIAL);
    IdentityHashMap<Blueprint, Map<String, Participant>> built = new IdentityHashMap<>();
    List<Member> members = new ArrayList<>();
    for (Member member : plan.members()) {
      members.add(
          member
              .blueprint()
              .map(
                  blueprint -> built.computeIfAbsent(blueprint, sent -> received(sent).build(site)))
              .map(participants -> member.withParticipant(participants.get(member.name())))
              .orElse(member));
    }
    return new Plan(
        members,
        plan.stages(),
        plan.followers(),
        plan.accelerated(),
        plan.periods(),
        plan.settings());
  }

  private static Blueprint received(Blueprint sent) {
    return RecordCodec.decode(RecordCodec.encode(sent), Blueprint.class);
  }

  /** The kinds of the members that have no blueprint. */
  static Set<String> stayingKinds(Plan plan) {
    return plan.members().stream()
        .filter(member -> member.blueprint().isEmpty())
        .map(Member::kind)
        .collect(Collectors.toSet());
  }

  /** Runs a fresh plan and its rebuilt twin, and compares every field of every report. */
  static void assertSameReports(Supplier<Plan> plans, Factories factories) {
    List<Report> expected = Runs.reports(shortened(plans.get()));
    List<Report> found = Runs.reports(shortened(of(plans.get(), factories)));
    assertThat(found).isNotEmpty().hasSameSizeAs(expected);
    for (Report report : found) {
      assertSameBits(
          "period " + report.period(), report.fields(), expected.get(report.period()).fields());
    }
  }

  private static Plan shortened(Plan plan) {
    return ALL
        ? plan
        : new Plan(
            plan.members(),
            plan.stages(),
            plan.followers(),
            plan.accelerated(),
            plan.periods().stream().limit(2).toList(),
            plan.settings());
  }

  static void assertSameBits(
      String where, Map<String, double[]> found, Map<String, double[]> expected) {
    assertThat(found.keySet()).isEqualTo(expected.keySet());
    found.forEach(
        (name, values) ->
            assertThat(Arrays.mismatch(values, expected.get(name)))
                .as("the first difference in %s, %s", name, where)
                .isEqualTo(-1));
  }
}
