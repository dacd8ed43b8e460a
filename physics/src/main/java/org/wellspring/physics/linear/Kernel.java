package org.wellspring.physics.linear;

import java.util.function.BiConsumer;

/**
 * One of the linear solver's inner operations, for benchmarks.
 *
 * @param size the length of its input and of its output
 * @param bytes the sizes of the arrays that it walks, once for each walk
 */
public record Kernel(int size, long bytes, BiConsumer<double[], double[]> operation) {}
