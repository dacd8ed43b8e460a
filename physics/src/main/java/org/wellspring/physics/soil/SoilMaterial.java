package org.wellspring.physics.soil;

import java.util.List;

/**
 * One soil.
 *
 * @param media by continuum: the matrix, then the fractures if there are any
 * @param fractureFraction the fractures' share of the bulk volume; zero with one continuum
 */
public record SoilMaterial(List<Medium> media, double fractureFraction, WaterExchange exchange) {
  /** A soil of one continuum. */
  public static SoilMaterial of(Medium medium) {
    return new SoilMaterial(List.of(medium), 0, WaterExchange.NONE);
  }

  /** A continuum's share of the bulk volume, and of any cross-section. */
  public double share(int continuum) {
    return continuum == Soil.FRACTURE ? fractureFraction : 1 - fractureFraction;
  }
}
