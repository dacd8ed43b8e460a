package org.wellspring.plugin;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.participant.testkit.ParticipantContract;
import org.wellspring.participant.testkit.Recording;

/** The fronts in a transport's memory must follow it through rejections and snapshots. */
class TrackingContractTest {
  @TempDir Path folder;

  @Test
  void frontTrackingKeepsTheContractToTheLastBit() throws IOException {
    Path scenario =
        Jars.write(
            folder.resolve("tracked.yaml"),
            """
            format: 1
            gravity: false
            grid: {kind: cartesian, cells: [8, 7, 1], size: [80 m, 70 m, 5 m]}
            rock: {porosity: 0.2, permeability: 1 D, compressibility: 1e-4 1/bar}
            fluid: {water: {viscosity: 1 cP}, oil: {viscosity: 3 cP}}
            curves: {kind: corey}
            initial: {pressure: 100 bar}
            wells:
              INJ: {type: injector, cell: [2, 3], water-rate: 100 m3/day}
              PROD: {type: producer, cell: [8, 7], bhp: 90 bar}
            transport: {scheme: front-tracking}
            coupling: {fixed-step: 5 day}
            schedule: [{duration: 30 day}]
            """);

    Plan plan = Runs.plan(scenario);
    Recording recording = new Recording(transportOf(plan).participant());
    List<Member> members = new ArrayList<>(plan.members());
    members.set(members.indexOf(transportOf(plan)), transportOf(plan).withParticipant(recording));
    Runs.reports(
        new Plan(
            members,
            plan.stages(),
            plan.followers(),
            plan.accelerated(),
            plan.periods(),
            plan.settings()));
    ParticipantContract contract =
        new ParticipantContract(
            () -> transportOf(Runs.plan(scenario)).participant(), recording.script());

    assertThatCode(contract.within(0)::check).doesNotThrowAnyException();
  }

  private static Member transportOf(Plan plan) {
    return plan.members().stream()
        .filter(member -> member.name().equals("transport"))
        .findFirst()
        .orElseThrow();
  }
}
