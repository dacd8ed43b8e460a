package org.wellspring.physics.soil;

import java.util.List;

/**
 * The part of a side that lies within an extent. Patches do not overlap, and the rest of the
 * boundary is sealed.
 *
 * @param conditions by continuum
 */
public record Patch(String name, Side side, Extent extent, List<PatchCondition> conditions) {}
