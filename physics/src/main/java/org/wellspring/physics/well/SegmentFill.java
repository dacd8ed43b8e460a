package org.wellspring.physics.well;

import java.util.Map;
import org.wellspring.participant.Snapshot;

/**
 * The fluid in a well's segments; all is empty for a well that is shut or has none.
 *
 * @param flow each segment's surface rates toward its outlet, three a segment
 * @param content the surface volumes in a unit of each segment's volume, three a segment
 */
record SegmentFill(double[] pressure, double[] flow, double[] content) {
  static final SegmentFill NONE = new SegmentFill(new double[0], new double[0], new double[0]);

  void save(Map<String, double[]> arrays) {
    arrays.put("segment-pressure", pressure);
    arrays.put("segment-flow", flow);
    arrays.put("segment-content", content);
  }

  static SegmentFill of(Snapshot snapshot) {
    return new SegmentFill(
        snapshot.get("segment-pressure"),
        snapshot.get("segment-flow"),
        snapshot.get("segment-content"));
  }
}
