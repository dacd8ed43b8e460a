package org.wellspring.exhibit;

import java.util.List;

/** A few named numbers. Of those with one title, the last given is shown. */
public record FigureTable(String title, List<Figure> figures) {
  /** A value in SI, with a remark such as its confidence interval, or "". */
  public record Figure(String label, Dimension dimension, double value, String remark) {}
}
