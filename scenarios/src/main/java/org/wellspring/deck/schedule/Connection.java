package org.wellspring.deck.schedule;

import org.wellspring.physics.well.Completion;

/**
 * A well's connection to an active cell, open or shut.
 *
 * @param natural the cell in natural order
 * @param number counts the well's connections from 1, in the order that they were first given
 * @param since when the schedule last opened or shut it, in seconds
 */
record Connection(int natural, int number, Completion completion, boolean open, double since) {
  Connection opened(boolean isOpen, double time) {
    return new Connection(natural, number, completion, isOpen, time);
  }

  Connection scaled(double factor) {
    return with(completion.scaled(factor));
  }

  Connection with(Completion changed) {
    return new Connection(natural, number, changed, open, since);
  }
}
