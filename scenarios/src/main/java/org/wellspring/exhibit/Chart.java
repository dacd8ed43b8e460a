package org.wellspring.exhibit;

import java.util.List;

/**
 * Curves on common axes. One that is given at several report times gets a time slider.
 *
 * @param name the stem of its CSV file: letters, digits and hyphens, the same at every time
 */
public record Chart(String name, String title, Scale x, Scale y, List<Curve> curves) {
  public Chart {
    Exhibits.requireStem(name);
    curves = List.copyOf(curves);
  }

  /** An axis. A reversed one grows leftward or downward, as depth does. */
  public record Scale(String label, Dimension dimension, boolean logarithmic, boolean reversed) {
    public static Scale linear(String label, Dimension dimension) {
      return new Scale(label, dimension, false, false);
    }

    public static Scale log(String label, Dimension dimension) {
      return new Scale(label, dimension, true, false);
    }

    public Scale reverse() {
      return new Scale(label, dimension, logarithmic, true);
    }
  }

  /** Points in SI, in any order of x. If joined, a value that is not finite leaves a gap. */
  public record Curve(String label, double[] x, double[] y, boolean joined) {
    public Curve {
      if (x.length != y.length) {
        throw new IllegalArgumentException(
            label + " has " + x.length + " x and " + y.length + " y");
      }
    }

    public static Curve line(String label, double[] x, double[] y) {
      return new Curve(label, x, y, true);
    }

    public static Curve points(String label, double[] x, double[] y) {
      return new Curve(label, x, y, false);
    }
  }
}
