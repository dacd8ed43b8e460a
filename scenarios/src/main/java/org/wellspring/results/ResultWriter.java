package org.wellspring.results;

import java.io.Closeable;
import java.io.IOException;

/** Turns report times into files. Closing completes them, whether or not the run ended well. */
public interface ResultWriter extends Closeable {
  void write(Moment moment) throws IOException;

  /**
   * Saves or restores whatever it remembers of earlier moments, and leaves nothing in a buffer.
   *
   * @param last the moment last written, or {@link Moment#start}
   */
  void keep(Memo memo, Moment last) throws IOException;
}
