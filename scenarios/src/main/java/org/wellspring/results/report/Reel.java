package org.wellspring.results.report;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wellspring.results.Memo;

/** The frames of one chart or map, as many as fit a budget, evenly spaced and with the last. */
abstract class Reel<F> {
  private @Nullable Thinned<F> frames;
  private int capacity;

  /** The bytes that these frames take in the page. */
  abstract long bytes(List<F> some);

  /** Writes these frames, and what they share, into an open object. */
  abstract void write(PageData out, List<F> some) throws IOException;

  final void add(F frame) {
    if (frames == null) {
      long each = bytes(List.of(frame, frame)) - bytes(List.of(frame));
      long fit = Budget.MAP_BYTES / Math.max(1, each);
      capacity = (int) Math.max(3, Math.min(Budget.MOST_FRAMES, fit));
      frames = new Thinned<>(capacity);
    }
    frames.add(frame);
  }

  final void keepFrames(Memo memo, Class<F> type) {
    capacity = memo.keep("capacity", capacity);
    frames = frames == null ? new Thinned<>(capacity) : frames;
    frames.keep(memo, type);
  }

  /** Writes no frame at all if the last alone is too large. */
  final void writeWithin(PageData out, long budget) throws IOException {
    Thinned<F> all = Objects.requireNonNull(frames);
    List<F> kept = all.items();
    List<F> some = kept;
    for (int count = kept.size() - 1; count >= 0 && bytes(some) > budget; count--) {
      int gaps = Math.max(1, count - 1);
      int last = count - 1;
      some =
          IntStream.range(0, count)
              .mapToObj(at -> kept.get((kept.size() - 1) * (gaps - last + at) / gaps))
              .toList();
    }
    out.json.writeStartObject();
    out.json.writeNumberField("timesReached", all.count());
    write(out, some);
    out.json.writeEndObject();
  }
}
