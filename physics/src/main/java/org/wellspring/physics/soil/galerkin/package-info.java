/**
 * Internal: the space-time discontinuous Galerkin form of Richards flow of Kváčová (2023), on
 * intervals and triangles.
 */
@NullMarked
package org.wellspring.physics.soil.galerkin;

import org.jspecify.annotations.NullMarked;
