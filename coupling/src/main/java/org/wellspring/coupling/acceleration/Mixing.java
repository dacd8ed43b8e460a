package org.wellspring.coupling.acceleration;

/** The next iterate: the sum of written[j] g_j, newest first, plus read times the newest x. */
public record Mixing(double[] written, double read) {}
