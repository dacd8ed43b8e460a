package org.wellspring.deck.schedule;

import org.wellspring.physics.well.Completion;

/**
 * A well's connection to an active cell, open or shut.
 *
 * @param natural the cell in natural order
 * @param number counts the well's connections from 1, in the order that they were first given
 */
record Connection(int natural, int number, Completion completion, boolean open) {
  Connection opened(boolean isOpen) {
    return new Connection(natural, number, completion, isOpen);
  }
}
