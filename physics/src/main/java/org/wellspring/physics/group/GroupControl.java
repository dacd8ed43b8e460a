package org.wellspring.physics.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.physics.group.Group.Stream;
import org.wellspring.physics.well.Allowance;
import org.wellspring.physics.well.Offer;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellReport;
import org.wellspring.physics.well.WellSetting;

/**
 * Holds groups to their rate limits. It stands in two stages of an iteration: after the wells have
 * made their offers it sets their allowances, and after they have settled it checks their rates.
 */
public final class GroupControl implements Participant {
  /** At the default tolerance, a group is on its target to 0.05 %. */
  private static final double WEIGHT = 20;

  /** A miss in a target that follows production moves the pressure, so it weighs more. */
  private static final double REPLACEMENT_WEIGHT = 100;

  private static final double ROUND_OFF = 1e-9;

  private final Groups groups;
  private final List<Well> wells;

  /** For each quota, the volume that it has fallen short by, and the rate that it last owed. */
  private double[] arrears = {};

  private double[] pendingArrears = {};

  // The attempt in hand.
  private List<Quota> quotas = List.of();
  private List<WellReport.Mode> settledModes = List.of();
  private double[][] settled = {};
  private double[][] expected = {};

  public GroupControl(Groups groups, List<Well> wells) {
    this.groups = groups;
    this.wells = wells;
  }

  @Override
  public List<Port> ports() {
    List<Port> ports = new ArrayList<>();
    for (Well well : wells) {
      ports.add(new Port.Input(Offer.fieldOf(well.name()), "SI", Offer.SIZE));
      ports.add(new Port.Input(WellReport.fieldOf(well.name()), "SI", WellReport.SIZE));
      ports.add(new Port.Output(Allowance.fieldOf(well.name()), "SI", Allowance.SIZE));
    }
    return ports;
  }

  @Override
  public void begin(Step step, Outputs out) {
    quotas = quotasAt(step.start());
    settledModes = List.of();
    boolean carried = !step.restart() && arrears.length == 2 * quotas.size();
    for (int k = 0; carried && k < quotas.size(); k++) {
      double owed = arrears[2 * k + 1] * step.size();
      quotas.get(k).makeUp(owed > 0 ? arrears[2 * k] / owed : 0);
    }
    if (step.index() == 0 || step.restart()) {
      for (Well well : wells) {
        out.put(Allowance.fieldOf(well.name()), Allowance.UNLIMITED.toField());
      }
    }
  }

  /** Production comes first and top-up injection last, as each rests on those before it. */
  private List<Quota> quotasAt(double time) {
    GroupTree tree = groups.at(time);
    List<Optional<WellSetting>> settings =
        wells.stream().map(well -> well.settingAt(time)).toList();
    List<Group> upwards = new ArrayList<>(tree.groups().values());
    upwards.sort(Comparator.comparingInt(group -> -tree.lineage(group.name()).size()));
    List<Quota> first = new ArrayList<>();
    List<Quota> last = new ArrayList<>();
    for (Stream stream : Stream.values()) {
      List<Quota> ofStream = new ArrayList<>();
      boolean topsUp = false;
      for (Group group : upwards) {
        for (GroupLimit limit : group.duty(stream).limits()) {
          ofStream.add(new Quota(tree, group, stream, limit, settings));
          topsUp |= Quota.topsUp(stream, limit);
        }
      }
      (topsUp ? last : first).addAll(ofStream);
    }
    first.addAll(last);
    return first;
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    return step.pass() == 0 ? allot(step, in, out) : check(step, in);
  }

  private Outcome allot(Step step, Inputs in, Outputs out) {
    List<Offer> offers =
        wells.stream().map(well -> Offer.of(in.get(Offer.fieldOf(well.name())))).toList();
    if (step.iteration() > 0) {
      aim(offers);
    }
    Sharing sharing = new Sharing(offers, quotas);
    for (Quota worst = mostExceeded(sharing); worst != null; worst = mostExceeded(sharing)) {
      worst.active = true;
      sharing = new Sharing(offers, quotas);
    }
    if (step.iteration() == 0) {
      sharing = withoutSlackQuotas(offers, sharing); // only now, so that the choice cannot cycle
    }
    expected = sharing.rates;
    for (int well = 0; well < wells.size(); well++) {
      out.put(Allowance.fieldOf(wells.get(well).name()), sharing.allowances[well].toField());
    }
    return Outcome.solved();
  }

  /** Earlier iterations are a guide only while every well stays on the same limit. */
  private void aim(List<Offer> offers) {
    boolean steady = offers.stream().map(Offer::mode).toList().equals(settledModes);
    double[][] present = offers.stream().map(Offer::present).toArray(double[][]::new);
    for (Quota quota : quotas) {
      if (steady) {
        quota.correct(settled, present, standing(quota, expected) == 0);
      } else {
        quota.aimPlainly();
      }
    }
    settledModes = List.of();
  }

  /** 0 if rates are at the quota's aim, -1 if below, and 1 if above. */
  private static int standing(Quota quota, double[][] rates) {
    double surplus = quota.surplus(rates) / quota.scale(rates);
    return surplus > ROUND_OFF ? 1 : surplus < -ROUND_OFF ? -1 : 0;
  }

  private @Nullable Quota mostExceeded(Sharing sharing) {
    Quota worst = null;
    double largest = ROUND_OFF;
    for (Quota quota : quotas) {
      double surplus = quota.surplus(sharing.rates) / quota.scale(sharing.rates);
      if (!quota.active && surplus > largest) {
        worst = quota;
        largest = surplus;
      }
    }
    return worst;
  }

  /** A quota that others have made needless must not shape the shares. */
  private Sharing withoutSlackQuotas(List<Offer> offers, Sharing start) {
    Sharing sharing = start;
    for (Quota quota : quotas) {
      if (quota.active && standing(quota, sharing.rates) < 0) {
        quota.active = false;
        Sharing without = new Sharing(offers, quotas);
        quota.active = mostExceeded(without) != null;
        sharing = quota.active ? sharing : without;
      }
    }
    return sharing;
  }

  private void bookArrears(Step step) {
    boolean carried = !step.restart() && arrears.length == 2 * quotas.size();
    pendingArrears = new double[2 * quotas.size()];
    for (int k = 0; k < quotas.size(); k++) {
      Quota quota = quotas.get(k);
      if (standing(quota, expected) == 0 && quota.owed(settled) > 0) {
        double shortfall = step.size() * (quota.owed(settled) - quota.rate(settled));
        pendingArrears[2 * k] = shortfall + (carried ? arrears[2 * k] : 0);
        pendingArrears[2 * k + 1] = quota.owed(settled);
      }
    }
  }

  private Outcome check(Step step, Inputs in) {
    List<WellReport> reports =
        wells.stream().map(well -> WellReport.of(in.get(WellReport.fieldOf(well.name())))).toList();
    settledModes = reports.stream().map(WellReport::mode).toList();
    settled = new double[wells.size()][4];
    for (int well = 0; well < settled.length; well++) {
      WellReport report = reports.get(well);
      Arrays.setAll(settled[well], c -> report.productionRates()[c] + report.injectionRates()[c]);
    }
    bookArrears(step);
    double residual = 0;
    String location = "";
    for (Quota quota : quotas) {
      double excess = quota.excess(settled) / quota.scale(settled);
      // Where exempt wells alone pass the target, nothing more can be done about an excess.
      int standing = standing(quota, expected);
      double miss = standing == 0 ? Math.abs(excess) : -standing * excess;
      double weight = quota.owed(settled) > 0 ? REPLACEMENT_WEIGHT : WEIGHT;
      if (weight * miss > residual) {
        residual = weight * miss;
        location = quota.label();
      }
    }
    return new Outcome.Solved(residual, 0, location, 0);
  }

  @Override
  public void accept(Step step) {
    arrears = pendingArrears;
  }

  @Override
  public Snapshot snapshot() {
    return new Snapshot(Map.of("arrears", arrears));
  }

  @Override
  public void restore(Snapshot snapshot) {
    arrears = snapshot.get("arrears");
  }
}
