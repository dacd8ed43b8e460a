package org.wellspring.coupling.fields;

/** The arrays that one call of a producer gives to one consumer, and the slots that they fill. */
public record Parcel(int[] slots, double[][] values) {}
