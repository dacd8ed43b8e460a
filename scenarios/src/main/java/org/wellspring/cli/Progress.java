package org.wellspring.cli;

import java.util.function.LongSupplier;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.results.Timeline;

/** Shows how far a run is: a bar on a terminal, and otherwise a line at each fifth. */
final class Progress implements RunListener {
  private static final int BAR_WIDTH = 28;
  private static final int PARTS = 5;
  private static final long REDRAW_NANOS = 100_000_000;

  private final Timeline timeline;
  private final Terminal terminal;
  private final LongSupplier nanoClock;

  // The pace is measured from the end of the first step, which includes the start-up.
  private long started;
  private double firstShare = Double.NaN;

  private long nextDraw;
  private int drawnWidth;
  private int partsShown;

  Progress(Timeline timeline, Terminal terminal, LongSupplier nanoClock) {
    this.timeline = timeline;
    this.terminal = terminal;
    this.nanoClock = nanoClock;
  }

  @Override
  public void onAttempt(Attempt attempt) {
    if (attempt.rejection().isEmpty()) {
      show(attempt.end() / timeline.end(), "  " + timeline.describe(attempt.end()));
    }
  }

  @Override
  public void onProgress(double share) {
    show(Math.max(0, Math.min(1, share)), "");
  }

  @Override
  public void onPlacement(String message) {
    onRecovery(message);
  }

  @Override
  public void onRecovery(String message) {
    clear();
    terminal.err().println(message);
    terminal.err().flush();
  }

  private void show(double share, String time) {
    if (Double.isNaN(firstShare)) {
      firstShare = share;
      started = nanoClock.getAsLong();
    }
    long elapsed = nanoClock.getAsLong() - started;
    int parts = (int) (share * PARTS);
    if (terminal.interactive() && elapsed >= nextDraw) {
      nextDraw = elapsed + REDRAW_NANOS;
      int filled = (int) (share * BAR_WIDTH);
      String bar = "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] ";
      draw(bar + status(time, share, elapsed));
    } else if (!terminal.interactive() && parts > partsShown && parts < PARTS) {
      partsShown = parts;
      terminal.err().println(status(time, share, elapsed));
    }
  }

  private String status(String time, double share, long elapsed) {
    double timed = share - firstShare;
    String left =
        timed < 0.01 ? "" : "  " + duration(1e-9 * elapsed * (1 - share) / timed) + " left";
    return (int) (100 * share) + "%" + time + left;
  }

  /** Takes the bar off the screen. */
  void clear() {
    if (drawnWidth > 0) {
      terminal.err().print("\r" + " ".repeat(drawnWidth) + "\r");
      drawnWidth = 0;
    }
  }

  private void draw(String line) {
    drawnWidth = Math.max(drawnWidth, line.length());
    terminal.err().print("\r" + line + " ".repeat(drawnWidth - line.length()));
    terminal.err().flush();
  }

  /** Such as "2.4 s", "3 min 20 s" or "1 h 5 min". */
  static String duration(double seconds) {
    long tenths = Math.round(10 * seconds);
    if (tenths < 600) {
      return tenths / 10 + "." + tenths % 10 + " s";
    }
    long whole = Math.round(seconds);
    return whole < 3600
        ? whole / 60 + " min " + whole % 60 + " s"
        : whole / 3600 + " h " + whole % 3600 / 60 + " min";
  }
}
