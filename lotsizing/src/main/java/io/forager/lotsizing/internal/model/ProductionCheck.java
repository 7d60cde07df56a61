package io.forager.lotsizing.internal.model;

import io.forager.core.internal.check.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The checker's part on the shop floor: the sizes of lots, set-ups, load and balance. */
final class ProductionCheck {
  /** A lot may miss a multiple by this share of it, and by no more than any rule allows. */
  private static final double MOST_OF_MULTIPLE = 1e-3;

  /** By resource and period. */
  final double[][] loads;

  /** By period, resource and product. */
  final List<Lot> setups = new ArrayList<>();

  private final Instance instance;
  private final Names names;
  private final Plan plan;
  private final Account account;

  ProductionCheck(Plan plan, List<Lot> lots, Account account) {
    this.plan = plan;
    this.account = account;
    instance = plan.instance();
    names = instance.names();
    loads = new double[instance.resources()][instance.periods()];
    double[][] outputs = new double[instance.periods()][instance.sites()];
    for (Lot lot : lots) {
      double quantity = plan.quantity(lot);
      account.charge("production", quantity * figure(Term.UNIT_COST, lot));
      if (!instance.isPurchase(lot.resource())) {
        loads[lot.resource()][lot.period()] += quantity * figure(Term.UNIT_TIME, lot);
        outputs[lot.period()][instance.siteOf(lot.resource())] += quantity;
      }
      checkSize(lot, quantity);
    }
    checkFirmLots();
    findSetups(lots);
    for (int period = 0; period < instance.periods(); period++) {
      for (int resource : instance.machines()) {
        checkLoad(resource, period);
      }
      checkBalance(period, outputs[period]);
    }
  }

  private void checkSize(Lot lot, double quantity) {
    if (instance.isFirm(lot.product(), instance.siteOf(lot.resource()), lot.period())
        && figure(Term.MAX_LOT, lot) > 0) {
      return;
    }
    boolean isFrozen = lot.period() < instance.frozen();
    boolean isKept = isFrozen && plan.released().contains(lot);
    double most = figure(Term.MAX_LOT, lot);
    if (instance.forbidsSurplus() && !isKept) {
      LotRule rule = instance.lotRule(lot.product(), lot.resource(), lot.period());
      most = Math.min(most, instance.volumes().servableLot(lot.product(), rule, lot.period()));
    }
    if (Tolerance.exceeds(quantity, most)) {
      fault(lot, ", where at most " + Account.shown(most) + " may be made");
    }
    if (instance.wholeUnits() && quantity != Math.rint(quantity)) {
      account.fault(
          describe(lot) + " has the quantity " + Words.number(quantity) + ", which is not whole");
    }
    if (isFrozen && !isKept) {
      fault(lot, ", but the period is frozen and the lot is not firm");
    } else if (!isKept) {
      checkLotRules(lot, quantity);
    }
  }

  private void checkLotRules(Lot lot, double quantity) {
    double least = figure(Term.MIN_LOT, lot);
    double multiple = figure(Term.LOT_MULTIPLE, lot);
    if (Tolerance.exceeds(least, quantity)) {
      fault(lot, ", where the smallest is " + Account.shown(least));
    }
    if (multiple > 0
        && Math.abs(Math.IEEEremainder(quantity, multiple))
            > Math.min(Tolerance.SHARE * quantity, MOST_OF_MULTIPLE * multiple)
                + Tolerance.noise(quantity)) {
      fault(lot, ", which is no multiple of " + Account.shown(multiple));
    }
    if (lot.period() + instance.leadTime(lot.product(), lot.resource()) >= instance.periods()) {
      fault(lot, ", which is not ready by the last period");
    }
  }

  private void checkFirmLots() {
    for (int product = 0; product < instance.products(); product++) {
      for (int resource : instance.resourcesOf(product)) {
        for (int period = 0; period < instance.periods(); period++) {
          double firm = instance.firmLot(product, resource, period);
          double quantity = plan.lots()[product][resource][period];
          if ((Tolerance.exceeds(quantity, firm) || Tolerance.exceeds(firm, quantity))
              && instance.isFirm(product, instance.siteOf(resource), period)) {
            fault(
                new Lot(product, resource, period),
                ", where the firm lot is " + Account.shown(firm));
          }
        }
      }
    }
  }

  /**
   * A lot needs a set-up unless one is carried in. A carry-over needs one in the period before,
   * unless it is carried through that period and nothing else is set up there.
   */
  private void findSetups(List<Lot> lots) {
    boolean[][] changed = new boolean[instance.resources()][instance.periods()];
    for (Lot lot : lots) {
      if (plan.carried()[lot.resource()][lot.period()] != lot.product()) {
        changed[lot.resource()][lot.period()] = true;
        setUp(lot);
      }
    }
    for (int resource = 0; resource < instance.resources(); resource++) {
      for (int period = 0; period < instance.periods(); period++) {
        int product = plan.carried()[resource][period];
        if (product != Plan.NO_PRODUCT) {
          checkCarryOver(new Lot(product, resource, period), changed[resource]);
        }
      }
    }
    setups.sort(Comparator.comparingInt(Lot::period).thenComparingInt(Lot::resource));
  }

  private void checkCarryOver(Lot into, boolean[] changed) {
    if (!instance.carriesOver() || into.period() == 0 || instance.isPurchase(into.resource())) {
      account.fault(describe(into) + " has a set-up carried over, which is not allowed there");
      return;
    }
    Lot before = new Lot(into.product(), into.resource(), into.period() - 1);
    boolean wasCarried = plan.carried()[before.resource()][before.period()] == before.product();
    if (wasCarried ? changed[before.period()] : plan.quantity(before) == 0) {
      setUp(before);
      if (figure(Term.MAX_LOT, before) == 0) {
        account.fault(describe(before) + " is set up, where it cannot be made");
      }
    }
  }

  private void setUp(Lot lot) {
    setups.add(lot);
    account.charge("setup", figure(Term.SETUP_COST, lot));
    if (!instance.isPurchase(lot.resource())) {
      loads[lot.resource()][lot.period()] += figure(Term.SETUP_TIME, lot);
    }
  }

  /** The time beyond a resource's capacity, rounding apart. */
  double overtime(int resource, int period) {
    double load = loads[resource][period];
    double over = load - instance.capacity(resource, period);
    return over > instance.products() * Tolerance.noise(load)
        ? Math.min(over, instance.get(SharedTerm.MAX_OVERTIME, resource, period))
        : 0;
  }

  private void checkLoad(int resource, int period) {
    double mostOvertime = instance.get(SharedTerm.MAX_OVERTIME, resource, period);
    account.charge(
        "overtime",
        overtime(resource, period) * instance.get(SharedTerm.OVERTIME_COST, resource, period));
    if (Tolerance.exceeds(loads[resource][period], instance.mostLoad(resource, period))) {
      account.fault(
          names.resourceIn(resource, period)
              + " has a load of "
              + Account.shown(loads[resource][period])
              + " and a capacity of "
              + Words.number(instance.capacity(resource, period))
              + (mostOvertime > 0
                  ? ", with at most " + Words.number(mostOvertime) + " of overtime"
                  : ""));
    }
  }

  private void checkBalance(int period, double[] outputs) {
    double least =
        Arrays.stream(instance.plants()).mapToDouble(site -> outputs[site]).min().orElse(0);
    double most =
        Arrays.stream(instance.plants()).mapToDouble(site -> outputs[site]).max().orElse(0);
    if (Tolerance.exceeds(most, least + instance.allowedSpread(period))) {
      account.fault(
          "plants' outputs in period "
              + names.periods().cell(period)
              + " differ by "
              + Account.shown(most - least)
              + ", where the balance allows "
              + Account.shown(instance.allowedSpread(period)));
    }
  }

  private double figure(Term term, Lot lot) {
    return instance.get(term, lot.product(), lot.resource(), lot.period());
  }

  private String describe(Lot lot) {
    return names.lot(lot.product(), lot.resource(), lot.period());
  }

  private void fault(Lot lot, String clause) {
    account.fault(describe(lot) + " has a lot of " + Account.shown(plan.quantity(lot)) + clause);
  }
}
