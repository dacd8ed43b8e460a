package org.wellspring.deck.arrays;

/** How a cell's value and an operand make its next value. NaN stands for no value. */
enum Operation {
  EQUALS,
  ADD,
  MULTIPLY,
  MINVALUE,
  MAXVALUE;

  double apply(double value, double operand) {
    return switch (this) {
      case EQUALS -> Double.isNaN(operand) ? value : operand;
      case ADD -> value + operand;
      case MULTIPLY -> Double.isNaN(operand) ? value : value * operand;
      case MINVALUE -> Math.max(value, operand);
      case MAXVALUE -> Math.min(value, operand);
    };
  }
}
