package org.wellspring.exhibit;

import java.util.List;

/**
 * A few named numbers. Of those with one title, the last given is shown. Several that all have the
 * same labels are shown as the columns of one.
 */
public record FigureTable(String title, List<Figure> figures) {
  /** A value in SI, with a remark such as its confidence interval, or "". */
  public record Figure(String label, Dimension dimension, double value, String remark) {}
}
