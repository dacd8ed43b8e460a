package org.wellspring.deck.schedule;

import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Entry;

/** A schedule keyword's row of the table, and what the keyword does. */
record Action(Keyword keyword, Handler handler) {
  /** Applies one use of a keyword. */
  interface Handler {
    void apply(Entry entry, ScheduleState state);
  }

  /** The same keyword, whose list follows one record of other items. */
  Action after(Item... heading) {
    return new Action(keyword.after(heading), handler);
  }

  static Action of(String name, Shape shape, String purpose, Handler handler, Item... items) {
    return new Action(Keyword.of(name, Section.SCHEDULE, shape, purpose, items), handler);
  }
}
