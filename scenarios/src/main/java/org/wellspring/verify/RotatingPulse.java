package org.wellspring.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wellspring.physics.ellam.Ellam;
import org.wellspring.physics.ellam.Gate;
import org.wellspring.physics.ellam.Medium;
import org.wellspring.physics.ellam.Throughflow;
import org.wellspring.physics.mesh.Rectilinear;
import org.wellspring.physics.solute.Nodes;

/**
 * Kube's case B: a Gaussian pulse goes once round a square in 20 steps. No pressure gives a rigid
 * rotation, so this drives the kernel itself.
 */
final class RotatingPulse implements Medium {
  private static final int SIDE = 64;
  private static final double DIFFUSION = 1e-4;

  private final Nodes nodes =
      Nodes.of(Rectilinear.full(planes(), planes(), new double[] {0, 1}), 1);

  private RotatingPulse() {}

  static List<Comparison> checks() {
    RotatingPulse square = new RotatingPulse();
    double[] start = square.pulse();
    Ellam.Result thesis = square.turn(start, new Ellam.Settings(3, 4, false));
    Ellam.Result mended = square.turn(start, new Ellam.Settings(3, 4, true));
    double[] plain = thesis.nodal();
    double[] corrected = mended.nodal();
    double exactPeak = 0.004 / (0.004 + 4 * DIFFUSION * Math.PI / 2);
    return List.of(
        new Comparison(
            "peak, as in the thesis", 0.84874, Arrays.stream(plain).max().orElseThrow(), 5e-4),
        new Comparison("least value", 0, Arrays.stream(plain).min().orElseThrow(), 1e-5),
        new Comparison("mass over the first", 1, square.kept(start, thesis), 1e-12),
        new Comparison(
            "peak, volume corrected",
            exactPeak,
            Arrays.stream(corrected).max().orElseThrow(),
            0.02),
        new Comparison("its mass over the first", 1, square.kept(start, mended), 1e-12));
  }

  private static double[] planes() {
    return IntStream.rangeClosed(0, SIDE).mapToDouble(at -> (double) at / SIDE - 0.5).toArray();
  }

  private double[] pulse() {
    double[] nodal = new double[nodes.count()];
    for (int cell = 0; cell < nodes.cells(); cell++) {
      for (int corner = 0; corner < 4; corner++) {
        double x = nodes.position(cell, 0, nodes.place(corner, 0)) + 0.25;
        double y = nodes.position(cell, 1, nodes.place(corner, 1));
        nodal[nodes.node(cell, corner)] = StrictMath.exp(-(x * x + y * y) / 0.004);
      }
    }
    return nodal;
  }

  /** The sides are open, and clean fluid enters. All that leaves is listed as one gate's. */
  private Ellam.Result turn(double[] start, Ellam.Settings settings) {
    List<Gate> gates = new ArrayList<>();
    double[] in = new double[4 * SIDE];
    double[] out = new double[in.length];
    for (int gate = 0; gate < in.length; gate++) {
      int side = gate / SIDE;
      int edge = side % 2 * (SIDE - 1);
      int cell = side < 2 ? edge + SIDE * (gate % SIDE) : gate % SIDE + SIDE * edge;
      gates.add(new Gate(cell, side));
      double rate = velocity(cell, new double[] {0.5, 0.5}, side / 2) / SIDE;
      in[gate] = Math.max(0, side % 2 == 0 ? rate : -rate);
      out[gate] = Math.abs(rate) - in[gate];
    }
    Ellam ellam = new Ellam(nodes, gates, settings);
    Throughflow clean = new Throughflow(in, out, (gate, from, to) -> 0);
    double[] nodal = start;
    double left = 0;
    for (int step = 0; step < 20; step++) {
      Ellam.Result result = ellam.step(nodal, this, clean, Math.PI / 40);
      nodal = result.nodal();
      left += Arrays.stream(result.drawn()).sum();
    }
    return new Ellam.Result(nodal, new double[] {left}, 0, true);
  }

  private double kept(double[] start, Ellam.Result end) {
    return (mass(end.nodal()) + end.drawn()[0]) / mass(start);
  }

  private double mass(double[] nodal) {
    return Arrays.stream(nodes.ofCells()).mapToDouble(node -> nodal[node]).sum()
        / (4 * SIDE * SIDE);
  }

  @Override
  public double capacity(int cell, double share) {
    return 1.0 / (SIDE * SIDE);
  }

  @Override
  public double velocity(int cell, double[] local, int direction) {
    return direction == 0
        ? -4 * nodes.position(cell, 1, local[1])
        : 4 * nodes.position(cell, 0, local[0]);
  }

  @Override
  public double dispersion(int cell, double[] local, int a, int b) {
    return a == b ? DIFFUSION : 0;
  }

  @Override
  public double decay() {
    return 0;
  }
}
