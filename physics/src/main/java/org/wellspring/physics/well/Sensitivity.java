package org.wellspring.physics.well;

/**
 * How a well's pressures follow those of its cells. A well without segments counts as one.
 *
 * @param weights by segment and probe: the change in the first over that in the second
 * @param storage by segment and component: the change in the rate of storing over that in pressure
 */
record Sensitivity(double[][] weights, double[][] storage) {}
