package org.wellspring.physics.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.wellspring.physics.well.Allowance;
import org.wellspring.physics.well.Guide;
import org.wellspring.physics.well.Offer;
import org.wellspring.physics.well.WellControl.Rate;
import org.wellspring.physics.well.WellReport;

/**
 * Shares out the active quotas. Each member of a group gets a common level times its guide rate, or
 * its capacity if that is less, and the level is such that the group is on its target.
 */
final class Sharing {
  /** A well with less than this of the group's content of a phase is not steered by that phase. */
  private static final double TRACE = 0.05;

  /** The rates that the wells are expected to have. */
  final double[][] rates;

  final Allowance[] allowances;

  private final List<Offer> offers;
  private final double[][] potentials;

  /** The quotas come with the groups below before those above. */
  Sharing(List<Offer> offers, List<Quota> quotas) {
    this.offers = offers;
    rates = offers.stream().map(Offer::capacity).toArray(double[][]::new);
    potentials = offers.stream().map(Offer::potential).toArray(double[][]::new);
    allowances = new Allowance[rates.length];
    Arrays.fill(allowances, Allowance.UNLIMITED);
    for (Quota quota : quotas) {
      double surplus = quota.surplus(rates);
      if (quota.active && surplus > 0) {
        share(quota.branch, quota.kind, quota.kind.in(quota.branch.sum(rates)) - surplus);
      }
    }
  }

  /** A member's rate is its slope times the level, but between its floor and its ceiling. */
  private record Claim(
      Branch member, double slope, double floor, double ceiling, Allowance perLevel) {
    double at(double level) {
      return Math.max(floor, Math.min(ceiling, slope * level));
    }
  }

  private void share(Branch group, Rate kind, double target) {
    double[] potential = group.sum(potentials);
    double content = kind.in(potential) / potential[WellReport.RESERVOIR];
    List<Claim> claims = new ArrayList<>();
    for (Branch member : group.members()) {
      claims.add(claim(member, kind, content));
    }
    double level = level(claims, target);
    for (Claim claim : claims) {
      Branch member = claim.member();
      if (!member.guide().available()) {
        continue;
      }
      if (member.isWell()) {
        allow(
            member.well(), new Allowance(claim.perLevel().kind(), level * claim.perLevel().rate()));
      } else if (claim.at(level) < claim.ceiling()) {
        share(member, kind, claim.at(level));
      }
    }
  }

  private Claim claim(Branch member, Rate kind, double groupContent) {
    Guide guide = member.guide();
    double[] potential = member.sum(potentials);
    double guided = guide.kind().in(potential);
    double scale = guide.scale() * (guide.rate() > 0 && guided > 0 ? guide.rate() / guided : 1);
    double slope = scale * kind.in(potential);
    Allowance perLevel = new Allowance(kind, slope);
    double volume = potential[WellReport.RESERVOIR];
    if (member.isWell() && volume > 0 && kind.in(potential) < TRACE * groupContent * volume) {
      double[] mixture = mixture(member.well(), Rate.RESERVOIR);
      perLevel = new Allowance(Rate.RESERVOIR, scale * volume);
      slope =
          mixture[WellReport.RESERVOIR] > 0
              ? perLevel.rate() * kind.in(mixture) / mixture[WellReport.RESERVOIR]
              : 0;
    }
    return new Claim(
        member, slope, kind.in(member.exempt(rates)), kind.in(member.sum(rates)), perLevel);
  }

  /** The level at which the claims add up to the target. Their sum is straight between kinks. */
  private static double level(List<Claim> claims, double target) {
    TreeSet<Double> kinks = new TreeSet<>();
    for (Claim claim : claims) {
      if (claim.slope() > 0) {
        kinks.add(claim.floor() / claim.slope());
        kinks.add(claim.ceiling() / claim.slope());
      }
    }
    double level = 0;
    double reached = total(claims, 0);
    for (double kink : kinks) {
      if (reached >= target) {
        break;
      }
      double next = total(claims, kink);
      level = next > target ? level + (kink - level) * (target - reached) / (next - reached) : kink;
      reached = next;
    }
    return level;
  }

  private static double total(List<Claim> claims, double level) {
    double total = 0;
    for (Claim claim : claims) {
      total += claim.member().weight() * claim.at(level);
    }
    return total;
  }

  /** An allowance above a well's capacity is still set, since the capacity may yet rise. */
  private void allow(int well, Allowance allowance) {
    Rate kind = allowance.kind();
    if (allowance.rate() < kind.in(rates[well])) {
      double[] mixture = mixture(well, kind);
      double factor = allowance.rate() / kind.in(mixture);
      rates[well] = Arrays.stream(mixture).map(rate -> factor * rate).toArray();
      allowances[well] = allowance;
    } else if (allowances[well].equals(Allowance.UNLIMITED) && kind.in(rates[well]) > 0) {
      allowances[well] = allowance;
    }
  }

  /** Rates in the proportions that a well gives when it is held back. */
  private double[] mixture(int well, Rate kind) {
    Offer offer = offers.get(well);
    return kind.in(offer.present()) > 0 ? offer.present() : offer.capacity();
  }
}
