package org.wellspring.deck.grid;

import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Grid;

/** The grid of a deck, with the shapes and the rock that it was built from. */
public record DeckGrid(CornerPoints geometry, RockArrays rock, Grid grid) {}
