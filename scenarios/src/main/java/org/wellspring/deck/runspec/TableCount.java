package org.wellspring.deck.runspec;

/**
 * How many tables, and so regions, of one kind a deck declares.
 *
 * @param count 0 if the declaration could not be read
 * @param declaredBy the item that declares it, as messages name it
 */
public record TableCount(int count, String declaredBy) {
  public boolean isKnown() {
    return count > 0;
  }
}
