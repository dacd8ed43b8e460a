package org.wellspring.benchmark.study;

import java.util.Timer;
import java.util.TimerTask;
import org.wellspring.cli.Wellspring;

/** The {@code wellspring} command, with a full collection of its heap after each short spell. */
final class Collected {
  private static final long SPELL_MILLIS = 200;

  private Collected() {}

  public static void main(String[] args) {
    Timer timer = new Timer(true);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            System.gc();
          }
        },
        0,
        SPELL_MILLIS);
    Wellspring.main(args);
  }
}
