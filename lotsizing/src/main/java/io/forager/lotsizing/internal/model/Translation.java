package io.forager.lotsizing.internal.model;

/**
 * Carries a plan over to another problem's indices, matched by name. For the same periods, whatever
 * that problem does not know is refused. For later ones it is left out, since products, machines
 * and lanes come and go.
 */
final class Translation {
  private final Plan plan;
  private final Names own;
  private final Instance target;
  private final Names names;
  private final int passed;

  Translation(Plan plan, Instance target, int periodsPassed) {
    this.plan = plan;
    this.target = target;
    own = plan.instance().names();
    names = target.names();
    passed = periodsPassed;
  }

  Plan translated() {
    Plan.Builder moved = new Plan.Builder(target);
    for (Lot lot : plan.started()) {
      if (remains(lot)) {
        moved.make(translate(lot), plan.quantity(lot), plan.released().contains(lot));
      }
    }
    for (int resource = 0; resource < own.resources().size(); resource++) {
      // Nothing is set up at the start.
      for (int period = passed + 1; period < own.periods().count(); period++) {
        Lot into = new Lot(plan.carried()[resource][period], resource, period);
        if (into.product() != Plan.NO_PRODUCT && remains(into)) {
          moved.carry(translate(into));
        }
      }
    }
    for (Plan.Shipment shipment : plan.shipments()) {
      Plan.Route route = shipment.route();
      Lane lane = own.lanes().get(route.lane());
      if (remains(route)) {
        moved.ship(
            product(route.product()),
            names.lane(site(lane.from()), site(lane.to()), lane.mode()),
            period(route.period()),
            shipment.quantity());
      }
    }
    return moved.build();
  }

  private boolean remains(Lot lot) {
    Resource resource = own.resources().get(lot.resource());
    return passed == 0
        || (remains(lot.product(), lot.period())
            && names.hasResource(own.sites().get(resource.site()), resource.name()));
  }

  private boolean remains(Plan.Route route) {
    Lane lane = own.lanes().get(route.lane());
    return passed == 0
        || (remains(route.product(), route.period())
            && names.hasLane(
                own.sites().get(lane.from()), own.sites().get(lane.to()), lane.mode()));
  }

  private boolean remains(int product, int period) {
    return period >= passed
        && period - passed < target.periods()
        && names.products().find(own.products().get(product)) >= 0;
  }

  private Lot translate(Lot lot) {
    Resource resource = own.resources().get(lot.resource());
    int product = product(lot.product());
    return new Lot(
        product,
        target.resourceFor(product, site(resource.site()), resource.name()),
        period(lot.period()));
  }

  private int product(int index) {
    return names.products().indexOf(own.products().get(index));
  }

  private int site(int index) {
    return names.sites().indexOf(own.sites().get(index));
  }

  private int period(int index) {
    return names.periods().index(index - passed + 1);
  }
}
