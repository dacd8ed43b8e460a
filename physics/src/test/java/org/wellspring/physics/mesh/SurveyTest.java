package org.wellspring.physics.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wellspring.physics.mesh.Survey.Station;

class SurveyTest {
  @Test
  void twoStationsGiveEveryPointOfTheirArc() {
    double radius = 300;
    double azimuth = Math.toRadians(30);
    Trajectory path =
        Survey.path(
            new Point(10, 20, 0),
            List.of(
                Station.of(0, 0, 0),
                Station.of(500, 0, 1),
                Station.of(500 + 2 * radius, 2, azimuth)));
    assertThat(path.points()).hasSizeGreaterThan(50);
    for (int at = 1; at < path.points().size(); at++) {
      double angle = (path.distances()[at] - 500) / radius;
      double away = radius * (1 - Math.cos(angle));
      Point exact =
          new Point(
              10 + away * Math.sin(azimuth),
              20 + away * Math.cos(azimuth),
              500 + radius * Math.sin(angle));
      assertThat(path.points().get(at).distanceTo(exact)).isLessThan(1e-9);
    }
  }

  @Test
  void aBuildAndTurnEndsWhereTheRatioFactorPutsIt() {
    double i1 = Math.toRadians(15);
    double a1 = Math.toRadians(20);
    double i2 = Math.toRadians(65);
    double a2 = Math.toRadians(300);
    double dogleg =
        Math.acos(Math.cos(i2 - i1) - Math.sin(i1) * Math.sin(i2) * (1 - Math.cos(a2 - a1)));
    double half = 100 * Math.tan(dogleg / 2) / dogleg;
    Point end =
        Survey.path(new Point(0, 0, 0), List.of(Station.of(3500, i1, a1), Station.of(3600, i2, a2)))
            .at(3600);
    assertThat(end.x())
        .isCloseTo(
            half * (Math.sin(i1) * Math.sin(a1) + Math.sin(i2) * Math.sin(a2)), within(1e-10));
    assertThat(end.y())
        .isCloseTo(
            half * (Math.sin(i1) * Math.cos(a1) + Math.sin(i2) * Math.cos(a2)), within(1e-10));
    assertThat(end.depth()).isCloseTo(half * (Math.cos(i1) + Math.cos(i2)), within(1e-10));
  }
}
