package org.wellspring.physics.transport;

import java.util.List;
import org.wellspring.participant.Inputs;
import org.wellspring.physics.reservoir.SourceFlow;

/** Enters the sources in the ledger, each as a junction that mixes what it draws and is given. */
final class Junctions {
  private final Ledger ledger;
  private final int components;

  private List<Inputs.Part> sources = List.of();
  private boolean crossFlow;

  Junctions(Ledger ledger) {
    this.ledger = ledger;
    components = ledger.components;
  }

  /** Takes the sources of a solve, once the cells are prepared. */
  void open(List<Inputs.Part> parts) {
    sources = parts;
    crossFlow = false;

    for (Inputs.Part source : sources) {
      SourceFlow flow = new SourceFlow(components, source.values());
      boolean draws = false;
      boolean gives = false;
      for (int entry = 0; entry < source.entries().length; entry++) {

        draws |= flow.draw(entry) > 0;
        for (int c = 0; c < components; c++) {
          gives |= flow.share(entry, c) > 0;
        }
      }
      crossFlow |= draws && gives;
    }
    distribute();
  }

  /** Passes on what the cells now give, where a junction feeds some cells from others. */
  void refresh() {
    if (crossFlow) {
      distribute();
    }
  }

  private void distribute() {
    for (Inputs.Part source : sources) {
      for (int cell : source.entries()) {
        ledger.sources.clear(cell);
        ledger.upset(cell);
      }
    }
    for (Inputs.Part source : sources) {
      SourceFlow flow = new SourceFlow(components, source.values());
      int[] cells = source.entries();
      for (int entry = 0; entry < cells.length; entry++) {
        ledger.sources.addDraw(cells[entry], flow.draw(entry));
      }
      for (int c = 0; c < components; c++) {
        double mixture = flow.mixture(c, cells, ledger.content);
        for (int entry = 0; entry < cells.length; entry++) {
          ledger.sources.addInjection(cells[entry], c, flow.share(entry, c) * mixture);
        }
      }
    }
  }
}
