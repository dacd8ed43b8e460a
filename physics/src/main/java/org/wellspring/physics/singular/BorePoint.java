package org.wellspring.physics.singular;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.physics.polynomial.Quadrature;

/**
 * A Gauss point along a well.
 *
 * @param share how far into its element it lies, from 0 to 1
 * @param weight in m
 */
record BorePoint(int element, double share, double distance, double weight) {
  static List<BorePoint> of(Bore bore) {
    Quadrature rule = Quadrature.gauss(1, 7);
    List<BorePoint> points = new ArrayList<>();
    for (int element = 0; element < bore.stations().cells(); element++) {
      double width = bore.stations().width(element);
      for (int at = 0; at < rule.size(); at++) {
        double share = rule.points()[at][0];
        points.add(
            new BorePoint(
                element,
                share,
                bore.stations().edges()[element] + share * width,
                rule.weights()[at] * width));
      }
    }
    return points;
  }

  /** The hat function of the element's first node (0) or its second (1). */
  double hat(int end) {
    return end == 0 ? 1 - share : share;
  }

  /** Its weight in the mean about that node. */
  double meanWeight(Bore bore, int end) {
    return weight * hat(end) / bore.share(element + end);
  }
}
