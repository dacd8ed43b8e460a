package org.wellspring.scenario;

/** A named point whose active cell is reported in the summary. */
public record Observation(String name, int cell) {}
