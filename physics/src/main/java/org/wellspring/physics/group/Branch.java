package org.wellspring.physics.group;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wellspring.physics.group.Group.Stream;
import org.wellspring.physics.well.Guide;
import org.wellspring.physics.well.WellSetting;

/**
 * A well, or a group with those that share in its rate. Groups that have no guide rate and can be
 * held back are left out, so that their members share directly.
 *
 * @param well the well's number, or -1 for a group
 * @param weight the efficiency with which its rates count in those of the branch above
 */
record Branch(int well, double weight, Guide guide, List<Branch> members) {
  static Branch of(GroupTree tree, Group group, Stream stream, List<Optional<WellSetting>> wells) {
    return new Branch(-1, 1, group.duty(stream).guide(), membersOf(tree, group, stream, wells, 1));
  }

  private static List<Branch> membersOf(
      GroupTree tree,
      Group group,
      Stream stream,
      List<Optional<WellSetting>> wells,
      double weight) {
    List<Branch> members = new ArrayList<>();
    for (int well = 0; well < wells.size(); well++) {
      WellSetting setting = wells.get(well).orElse(null);
      if (setting != null
          && setting.group().equals(group.name())
          && Stream.of(setting.control()) == stream) {
        members.add(
            new Branch(well, weight * setting.efficiency().own(), setting.guide(), List.of()));
      }
    }
    for (Group child : tree.groups().values()) {
      if (child.parent().equals(group.name())) {
        Guide guide = child.duty(stream).guide();
        double inner = weight * child.efficiency();
        if (guide.available() && guide.rate() == 0) {
          members.addAll(membersOf(tree, child, stream, wells, inner));
        } else {
          members.add(new Branch(-1, inner, guide, membersOf(tree, child, stream, wells, 1)));
        }
      }
    }
    return members;
  }

  boolean isWell() {
    return well >= 0;
  }

  /** Its rates, from those of all wells. */
  double[] sum(double[][] rates) {
    return isWell() ? rates[well] : sum(rates, false);
  }

  /** The part of them that belongs to members which cannot be held back. */
  double[] exempt(double[][] rates) {
    return guide.available() ? sum(rates, true) : sum(rates);
  }

  private double[] sum(double[][] rates, boolean exemptOnly) {
    double[] sum = new double[4];
    for (Branch member : members) {
      double[] part = exemptOnly ? member.exempt(rates) : member.sum(rates);
      for (int c = 0; c < sum.length; c++) {
        sum[c] += member.weight * part[c];
      }
    }
    return sum;
  }
}
