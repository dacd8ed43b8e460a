package org.wellspring.physics.soil;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.wellspring.participant.Port;

/**
 * What every method publishes. Where a field has a value for each continuum, that of entry e and
 * continuum c is at e * continua + c. Volumes are bulk volumes of water, weighted by the shares.
 */
public enum SoilField {
  /** The integral of w V, by continuum. */
  STORAGE("m3"),
  /** What has come in since the start, by patch and continuum. */
  INFLOW("m3"),
  /** The given inflow that an upper head limit has turned away so far, by patch and continuum. */
  RUNOFF("m3"),
  /** What has passed from the fractures to the matrix since the start; one value. */
  EXCHANGED("m3"),
  /** The pressure head, by observation point and continuum. */
  POINT_HEAD("m"),
  /** The water content, by observation point and continuum. */
  POINT_CONTENT("1"),
  /** The number of unknowns in the last step; one value. */
  UNKNOWNS("1"),
  /** The pressure head, by cell of the {@link SoilDomain} and continuum. */
  HEAD("m"),
  /** The water content, by cell and continuum. */
  CONTENT("1"),
  /** The exchange G, by cell; zero with one continuum. */
  EXCHANGE("1/s");

  private final String unit;

  SoilField(String unit) {
    this.unit = unit;
  }

  /** The name of its port. */
  public String port() {
    return "soil." + name().toLowerCase(Locale.ROOT);
  }

  public int size(Soil soil) {
    return switch (this) {
      case STORAGE -> soil.continua();
      case INFLOW, RUNOFF -> soil.patches().size() * soil.continua();
      case EXCHANGED, UNKNOWNS -> 1;
      case POINT_HEAD, POINT_CONTENT -> soil.points().size() * soil.continua();
      case HEAD, CONTENT -> soil.domain().cells() * soil.continua();
      case EXCHANGE -> soil.domain().cells();
    };
  }

  /** An output port for every field. */
  public static List<Port> ports(Soil soil) {
    return Arrays.stream(values())
        .<Port>map(field -> new Port.Output(field.port(), field.unit, field.size(soil)))
        .toList();
  }
}
