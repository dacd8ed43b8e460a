package org.wellspring.actors;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Period;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.coupling.scheme.Addition;
import org.wellspring.coupling.scheme.Composition;

/** Builds a plan of toys, with whole periods of one second, and records what its run reports. */
final class Script implements RunListener {
  final List<Attempt> attempts = new ArrayList<>();
  final List<Report> reports = new ArrayList<>();
  private final Set<Member> members = new LinkedHashSet<>();
  private final List<List<String>> stages = new ArrayList<>();
  private final List<String> followers = new ArrayList<>();
  private List<String> accelerated = List.of();
  private final List<Addition> additions = new ArrayList<>();
  private int periods = 1;
  private CouplingSettings settings =
      CouplingSettings.DEFAULT.withTolerance(1e-9, 40).withStepTolerance(Double.POSITIVE_INFINITY);

  Script stage(Toy... toys) {
    stages.add(enrol(toys));
    return this;
  }

  Script followers(Toy... toys) {
    followers.addAll(enrol(toys));
    return this;
  }

  private List<String> enrol(Toy... toys) {
    List<Member> added = Stream.of(toys).map(Toy::member).toList();
    members.addAll(added);
    return added.stream().map(Member::name).toList();
  }

  Script accelerate(CouplingSettings.Acceleration method, String... fields) {
    accelerated = List.of(fields);
    return settings(old -> old.withAcceleration(method));
  }

  /** Joins more members to the stages, whose fields lie on a row of four cells. */
  Script add(Addition... more) {
    additions.addAll(List.of(more));
    return this;
  }

  Script periods(int count) {
    periods = count;
    return this;
  }

  Script settings(UnaryOperator<CouplingSettings> change) {
    settings = change.apply(settings);
    return this;
  }

  Plan plan() {
    List<Period> spans =
        IntStream.rangeClosed(1, periods).mapToObj(end -> Period.until(end, false)).toList();
    Plan core = new Plan(List.copyOf(members), stages, followers, accelerated, spans, settings);
    return Composition.extend(core, additions, Toy.row(4));
  }

  RunResult runOn(ActorRuntime runtime) {
    return runtime.run(plan(), this);
  }

  double[] last(String field) {
    return reports.get(reports.size() - 1).field(field);
  }

  @Override
  public void onAttempt(Attempt attempt) {
    attempts.add(attempt);
  }

  @Override
  public void onReport(Report report) {
    reports.add(report);
  }
}
