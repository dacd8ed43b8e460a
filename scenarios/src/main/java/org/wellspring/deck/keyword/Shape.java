package org.wellspring.deck.keyword;

/** How the data of a keyword are laid out. */
public enum Shape {
  /** Opens a section. */
  HEADER,
  /** No data. */
  FLAG,
  /** One line of free text. */
  TEXT,
  /** One record of items, ended by a slash. */
  RECORD,
  /** Records of items, ended by an empty record. */
  LIST,
  /** Records of numeric items up to the next keyword, usually one for each region. */
  RECORDS,
  /** One record of any number of numbers. */
  NUMBERS,
  /** One number for each cell of the current box. */
  CELLS,
  /** Records of any number of numbers, up to the next keyword. The items are the columns. */
  TABLES,
  /** One record of items, then records of any number of numbers up to the next keyword. */
  HEADED_TABLE,
  /** Whatever stands before the next keyword, unread. */
  UNREAD
}
