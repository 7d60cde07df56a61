package io.forager.lotsizing.internal.model;

/**
 * The checker's part for one product at one site. Only outside demand can wait. It is served as
 * soon as can be, but not from stock that parents, lanes or a hard safety stock will need.
 */
final class StockCheck {
  private final Instance instance;
  private final int product;
  private final int site;
  private final Account account;
  private final Tolerance tolerance;

  StockCheck(Instance instance, int product, int site, Account account) {
    this.instance = instance;
    this.product = product;
    this.site = site;
    this.account = account;
    tolerance = instance.tolerance(product);
  }

  /** Fills in stock and backlog, from what comes in and what parents and lanes take. */
  void follow(double[] received, double[] taken, double[] stock, double[] backlog) {
    double[] reserves =
        instance.ever(Term.BACKLOG_COST, product, site, Double::isFinite)
            ? reserves(received, taken)
            : new double[stock.length];
    Balance balance = new Balance(tolerance, figure(Term.OPENING_STOCK, 0));
    for (int period = 0; period < stock.length; period++) {
      balance.move(received[period], figure(Term.DEMAND, period) + taken[period]);
      double level = balance.level();
      Term rate = level > 0 ? Term.HOLDING_COST : Term.BACKLOG_COST;
      if (level != 0 && Double.isInfinite(figure(rate, period)) && balance.isNewFault()) {
        faultOfLevel(period, level);
      }
      level = balance.level();
      stock[period] = Math.max(0, level);
      backlog[period] = Math.max(0, -level);
      double heldBack = reserves[period] - stock[period];
      if (heldBack > balance.slack(reserves[period])) {
        stock[period] += heldBack;
        backlog[period] += heldBack;
        checkHoldingBack(period, stock[period], backlog[period]);
      }
      charge("holding", Term.HOLDING_COST, period, stock[period]);
      charge("backlog", Term.BACKLOG_COST, period, backlog[period]);
      checkSafety(period, stock[period], balance);
    }
  }

  /** By period: the stock that must be kept from customers, as far as there is any. */
  private double[] reserves(double[] received, double[] taken) {
    double[] reserves = new double[taken.length];
    double later = 0;
    for (int period = taken.length - 1; period >= 0; period--) {
      reserves[period] = Math.max(later, instance.leastStock(product, site, period));
      later = reserves[period] + taken[period] - received[period];
      later = later > Tolerance.noise(received[period] + reserves[period]) ? later : 0;
    }
    Balance unsold = new Balance(tolerance, figure(Term.OPENING_STOCK, 0));
    for (int period = 0; period < taken.length; period++) {
      unsold.move(received[period], taken[period]);
      double level = unsold.level();
      if (level < 0 && unsold.isNewFault()) {
        fault(
            period,
            " is short by "
                + Account.shown(-level)
                + " of what its parents and lanes take, which cannot wait");
      }
      reserves[period] = Math.min(reserves[period], Math.max(0, level));
    }
    return reserves;
  }

  private void checkHoldingBack(int period, double stock, double backlog) {
    if (Double.isInfinite(figure(Term.HOLDING_COST, period))) {
      faultOfLevel(period, stock);
    }
    if (Double.isInfinite(figure(Term.BACKLOG_COST, period))) {
      fault(
          period,
          " is short by "
              + Account.shown(backlog)
              + ", since its stock is needed later or for safety");
    }
  }

  private void checkSafety(int period, double stock, Balance balance) {
    double safety = figure(Term.SAFETY_STOCK, period);
    if (safety - stock > balance.noise(safety)) {
      charge("safety", Term.SAFETY_COST, period, safety - stock);
    }
    if (instance.leastStock(product, site, period) - stock > balance.slack(safety)) {
      fault(
          period,
          " has a stock of "
              + Account.shown(stock)
              + ", under its safety stock of "
              + Account.shown(safety));
    }
  }

  private void charge(String kind, Term rate, int period, double quantity) {
    if (quantity > 0 && Double.isFinite(figure(rate, period))) {
      account.charge(kind, figure(rate, period) * quantity);
    }
  }

  private void faultOfLevel(int period, double level) {
    fault(
        period,
        level > 0
            ? " is left over by " + Account.shown(level) + ", where no stock may be kept"
            : " is short by " + Account.shown(-level));
  }

  private void fault(int period, String clause) {
    account.fault(instance.names().stock(product, site, period) + clause);
  }

  private double figure(Term term, int period) {
    return instance.get(term, product, site, period);
  }
}
