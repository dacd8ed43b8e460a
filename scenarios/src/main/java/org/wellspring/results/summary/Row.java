package org.wellspring.results.summary;

/**
 * The summary at one report time.
 *
 * @param seconds from the start
 * @param time from the start, in the case's unit
 * @param values one for each column, in the case's units
 */
public record Row(double seconds, double time, double[] values) {}
