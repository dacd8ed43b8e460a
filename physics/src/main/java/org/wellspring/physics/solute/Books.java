package org.wellspring.physics.solute;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** What a tracer has gained and lost since the start, and the rates at which it last did. */
public final class Books {
  private final double[] accounts;
  private double decayed;

  /** Takes over the values, which are laid out by {@link Account}. */
  public Books(double[] accounts, double decayed) {
    this.accounts = accounts;
    this.decayed = decayed;
  }

  public Books copy() {
    return new Books(accounts.clone(), decayed);
  }

  public double[] accounts() {
    return accounts;
  }

  /** In kg. */
  public double decayed() {
    return decayed;
  }

  /** The sum over all wells and boundaries. */
  public double total(Account account) {
    return account.sum(accounts, accounts.length / Account.WIDTH);
  }

  /**
   * Sets all rates to those between two times.
   *
   * @param mixture the concentration of what each source draws, by its index
   */
  public void setRates(
      List<Source> sources, double start, double end, IntToDoubleFunction mixture) {
    for (int at = 0; at < accounts.length; at += Account.WIDTH) {
      Arrays.fill(accounts, at, at + Account.PRODUCED.of(0), 0);
    }
    for (int index = 0; index < sources.size(); index++) {
      Source source = sources.get(index);
      double dose = source.dosing().mean(start, end);
      for (double rate : source.supplied()) {
        add(Account.CARRIER_INJECTION, source, rate);
        add(Account.INJECTION, source, rate * dose);
      }
      double produced = source.produced();
      add(Account.CARRIER_PRODUCTION, source, produced);
      add(Account.PRODUCTION, source, produced * mixture.applyAsDouble(index));
    }
  }

  /**
   * Adds to the totals what the rates bring in a time. A scheme may instead {@link #add} masses.
   */
  public void accumulate(double dt) {
    for (int account = 0; account < accounts.length / Account.WIDTH; account++) {
      accounts[Account.PRODUCED.of(account)] += dt * accounts[Account.PRODUCTION.of(account)];
      accounts[Account.INJECTED.of(account)] += dt * accounts[Account.INJECTION.of(account)];
    }
  }

  public void add(Account account, Source source, double value) {
    accounts[account.of(source.account())] += value;
  }

  public void decay(double mass) {
    decayed += mass;
  }
}
