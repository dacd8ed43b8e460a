package org.wellspring.results;

import java.io.IOException;

import java.io.Closeable;

/** Turns report times into files. Closing completes them, whether or not the run ended well. */
public interface ResultWriter extends Closeable {
  void write(Moment moment) throws IOException;
}
