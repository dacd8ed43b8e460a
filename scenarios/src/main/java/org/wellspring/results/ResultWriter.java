package org.wellspring.results;

import java.io.Closeable;
import java.io.IOException;

/** Turns report times into files. Closing completes them, whether or not the run ended well. */
public interface ResultWriter extends Closeable {
  void write(Moment moment) throws IOException;
}
