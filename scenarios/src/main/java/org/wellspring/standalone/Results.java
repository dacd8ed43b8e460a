package org.wellspring.standalone;

import org.wellspring.exhibit.Exhibits;

/**
 * A model's results at one report time.
 *
 * @param row a value in SI for each of its columns
 * @param massBalanceError since the start, relative to the mass in place; the run keeps the worst
 */
public record Results(double[] row, double massBalanceError, Exhibits exhibits) {}
