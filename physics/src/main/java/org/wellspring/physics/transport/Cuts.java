package org.wellspring.physics.transport;

import java.util.Arrays;
import org.wellspring.coupling.team.Halo;
import org.wellspring.coupling.team.Peers;
import org.wellspring.physics.grid.Subdomain;

/**
 * Where the sweeps of subdomains meet. Each tells its neighbours of the cells that it has changed.
 * Both sides then work out the flux through a cut from the same two cells, so mass stays exact.
 */
final class Cuts {
  private final Ledger ledger;
  private final Halo halo;
  private final Outflow outflow;

  /** Values of a cell: its phases, its iterate and its outflow content. */
  private final int width;

  /** For each neighbour, the values that it has of the cells that it holds copies of. */
  private final double[][] told;

  private final double[] cellValues;
  private final double[] news;

  Cuts(Ledger ledger) {
    this.ledger = ledger;
    halo = ledger.domain.subdomain().halo();
    outflow = new Outflow(ledger.phases, ledger.pairs);
    width = ledger.phases.stride + 2 * ledger.components;
    told =
        Arrays.stream(halo.sent())
            .map(cells -> new double[width * cells.length])
            .toArray(double[][]::new);
    cellValues = new double[width];
    news =
        new double
            [(1 + width)
                * Arrays.stream(halo.sent()).mapToInt(cells -> cells.length).max().orElse(0)];
  }

  /** Notes the prepared cells. Every subdomain prepares its copies just as their owner does. */
  void open() {
    for (int k = 0; k < told.length; k++) {
      for (int at = 0; at < halo.sent()[k].length; at++) {
        pack(halo.sent()[k][at], told[k], width * at);
      }
    }
  }

  /** Trades the changed cells, and gathers what each subdomain has to say. Collective. */
  double[][] trade(Peers peers, double... own) {
    for (int k = 0; k < told.length; k++) {
      peers.send(halo.neighbours()[k], changes(k));
    }
    peers.broadcast(own);
    for (int k = 0; k < told.length; k++) {
      double[] changes = peers.receive(halo.neighbours()[k]);
      for (int at = 0; at < changes.length; at += 1 + width) {
        unpack(halo.received()[k][(int) changes[at]], changes, at + 1);
      }
    }
    Subdomain subdomain = ledger.domain.subdomain();
    for (int face = subdomain.innerFaces(); face < subdomain.cutFaces(); face++) {
      ledger.survey(face, outflow);
      ledger.upset(ledger.domain.grid().connections().first()[face]);
      ledger.upset(ledger.domain.grid().connections().second()[face]);
    }
    return peers.collect(own);
  }

  /** Each changed cell's place in the list, followed by its values. */
  private double[] changes(int neighbour) {
    int[] cells = halo.sent()[neighbour];
    int length = 0;
    for (int at = 0; at < cells.length; at++) {
      pack(cells[at], cellValues, 0);
      if (!Arrays.equals(cellValues, 0, width, told[neighbour], width * at, width * (at + 1))) {
        System.arraycopy(cellValues, 0, told[neighbour], width * at, width);
        news[length] = at;
        System.arraycopy(cellValues, 0, news, length + 1, width);
        length += 1 + width;
      }
    }
    return Arrays.copyOf(news, length);
  }

  private void pack(int cell, double[] values, int at) {
    int stride = ledger.phases.stride;
    int components = ledger.components;
    System.arraycopy(ledger.phases.values, stride * cell, values, at, stride);
    System.arraycopy(ledger.iterate, components * cell, values, at + stride, components);
    System.arraycopy(
        ledger.content, components * cell, values, at + stride + components, components);
  }

  private void unpack(int cell, double[] values, int at) {
    int stride = ledger.phases.stride;
    int components = ledger.components;
    System.arraycopy(values, at, ledger.phases.values, stride * cell, stride);
    System.arraycopy(values, at + stride, ledger.iterate, components * cell, components);
    System.arraycopy(
        values, at + stride + components, ledger.content, components * cell, components);
  }
}
