package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Geography;
import io.forager.routing.internal.model.Tank;
import io.forager.routing.internal.model.TimedInstance;

/**
 * One more visit to a tank that keeps its others. Its quantity is a guess, which the {@link
 * Allocation} corrects, so a gap without spare load is priced and not ruled out. Reusable.
 */
final class Revisit implements Gaps.Wanted {
  private final TimedInstance instance;
  private final Scales scales;
  private final Deliveries others;
  private int customer;
  private Tank tank;
  private Terms terms = new Terms(0, 0, 0, 0);

  /** The most by which the other visits fail to make the tank last. */
  private double lacking;

  /** How much more the tank can have had by the last of them. */
  private double headroom;

  /** The supply after all of them, and the most that the visit asked for can add to it. */
  private double total;

  private double mostGain;

  /** When the tank first runs low, and when it would if the visit before that filled it. */
  private double deadline;

  private double deadlineIfFilled;

  /**
   * What is asked of the visit.
   *
   * @param worth what a further unit delivered earns
   * @param scarcity what it costs if nothing of what the tank lacks can be brought
   */
  record Terms(double from, double to, double worth, double scarcity) {}

  Revisit(TimedPlan plan, Scales scales) {
    this.scales = scales;
    instance = plan.instance;
    others = new Deliveries(plan);
    tank = instance.tanks().get(Geography.DEPOT);
  }

  /** Looks at a customer's present visits. */
  void survey(int site) {
    customer = site;
    tank = instance.tanks().get(site);
    others.clear();
    others.add(site);
    lacking = 0;
    headroom = 0;
    deadline = instance.lastMoment();
    deadlineIfFilled = deadline;
    double supply = tank.stock();
    for (int entry = 0; entry <= others.size(); entry++) {
      boolean last = entry == others.size();
      double time = last ? instance.rules().horizon() : others.time(entry);
      double reserve = last ? Math.max(tank.safetyStock(), tank.finalStock()) : tank.safetyStock();
      double lack = tank.significant(tank.usedBefore(time) + reserve - supply);
      if (lack > 0 && lacking == 0) {
        deadline = lastsUntil(supply);
        deadlineIfFilled =
            entry == 0 ? deadline : lastsUntil(tank.mostSupplyAt(others.time(entry - 1)));
      }
      lacking = Math.max(lacking, lack);
      if (!last) {
        supply += others.call(entry).quantity();
        headroom = Math.max(0, tank.mostSupplyAt(time) - supply);
      }
    }
    total = supply;
  }

  /** Whether the tank cannot last on its present visits and their quantities. */
  boolean isNeeded() {
    return lacking > 0;
  }

  /** The last time for the visit, with the present quantities or with the most that fits. */
  double deadline(boolean ifFilled) {
    return ifFilled ? Math.max(deadline, deadlineIfFilled) : deadline;
  }

  /** The last time at which a visit after this one can be in time, whatever the quantities. */
  double lastTimeAfter(double time) {
    double supply = tank.stock();
    for (int entry = 0; entry < others.size() && others.time(entry) < time; entry++) {
      supply = tank.mostSupplyAt(others.time(entry));
    }
    return lastsUntil(supply);
  }

  Revisit on(Terms asked) {
    terms = asked;
    double room = Math.max(headroom, tank.mostSupplyAt(asked.to()) - total);
    mostGain = Math.min(room, Math.min(tank.capacity(), scales.fullLoads()[customer]));
    return this;
  }

  @Override
  public int customer() {
    return customer;
  }

  @Override
  public double from() {
    return terms.from();
  }

  @Override
  public double to() {
    return terms.to();
  }

  @Override
  public double leastLoad() {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  public double leastExtra() {
    return -terms.worth() * mostGain;
  }

  @Override
  public double ampleLoad() {
    return Duty.later(lacking, mostGain);
  }

  @Override
  public boolean standsApart() {
    return true;
  }

  @Override
  public boolean hurriesOthers() {
    return true;
  }

  @Override
  public double rate(Gap gap) {
    double time = time(gap);
    double room = time < Double.POSITIVE_INFINITY ? room(gap, time) : 0;
    if (room <= tank.rounding() || room < tank.minimumDrop()) {
      return Double.POSITIVE_INFINITY;
    }
    double brought = Math.max(0, Math.min(room, gap.spare));
    double uncovered = lacking > brought ? terms.scarcity() * (1 - brought / lacking) : 0;
    double service = tank.serviceTime(quantity(gap, time, room));
    return gap.cost(customer, time, service) + uncovered - terms.worth() * gain(time, brought);
  }

  /** The visit in a gap. Its window opens with the site's doors. */
  Call call(Gap gap) {
    double time = time(gap);
    return Call.delivery(customer, tank, quantity(gap, time, room(gap, time)), time, to());
  }

  private double time(Gap gap) {
    double first = gap.firstStart(from(), tank.hours());
    double slack = gap.duty.slack;
    if (first > to() + slack || gap.timeLeft(first) + slack < tank.serviceTime(0)) {
      return Double.POSITIVE_INFINITY;
    }
    double guess = Math.min(scales.fullDrop(customer, tank), Math.max(lacking, gap.spare));
    double service = tank.serviceTime(guess);
    double cheap = tank.steps().timeDown(gap.lastCheapStart(customer, first, service));
    return Duty.later(first, gap.lastStart(Math.min(cheap, to()), service, tank.hours()));
  }

  /** The most that the tank, the truck and the time allow. */
  private double room(Gap gap, double time) {
    double supply = tank.stock();
    for (int entry = 0; entry < others.size() && others.time(entry) <= time; entry++) {
      supply += others.call(entry).quantity();
    }
    double most = Math.min(tank.capacity(), gap.duty.loads.capacity);
    if (tank.unitService() > 0) {
      most = Math.min(most, (gap.timeLeft(time) - tank.fixedService()) / tank.unitService());
    }
    return tank.steps().quantityDown(Math.min(most, tank.mostSupplyAt(time) - supply));
  }

  private double quantity(Gap gap, double time, double room) {
    double earned = tank.steps().quantityDown(gain(time, Math.min(room, gap.spare)));
    double wanted = Math.max(tank.steps().quantityUp(lacking), earned);
    return Math.min(room, Math.max(scales.worthwhileDrop(customer, tank), wanted));
  }

  /**
   * Before the tank's last visit, a delivery adds to its total only what that one leaves room for.
   */
  private double gain(double time, double brought) {
    boolean isLast = others.size() == 0 || time >= others.time(others.size() - 1);
    return isLast ? brought : Math.min(brought, headroom);
  }

  private double lastsUntil(double supply) {
    return Math.min(instance.lastMoment(), tank.lastTimeWithin(supply - tank.safetyStock()));
  }
}
