package io.forager.lotsizing.internal.mip;

import io.forager.lotsizing.internal.model.Instance;
import io.forager.lotsizing.internal.model.Lot;
import io.forager.lotsizing.internal.model.Plan;
import java.util.Set;
import java.util.stream.Collectors;

/** Says which set-ups a model may decide on, and which plan it starts from. */
@FunctionalInterface
public interface Fixing {
  /** Leaves every set-up to the model. */
  Fixing NONE = (product, resource, period) -> State.FREE;

  /** A hinted switch is free, but the solver starts from that value. */
  enum State {
    FREE,
    HINTED_OPEN,
    HINTED_CLOSED,
    OPEN,
    CLOSED
  }

  /** The state of one set-up. */
  State of(int product, int resource, int period);

  /** The state of a shipment that has a fixed cost; never open or closed for good. */
  default State of(Plan.Route route) {
    return State.FREE;
  }

  /** The state of carrying a set-up into a lot's period. */
  default State carriedInto(Lot lot) {
    return State.FREE;
  }

  /** Starts from a plan and keeps its set-ups, but for those that the test frees. */
  static Fixing around(Plan plan, Freed freed) {
    Set<Plan.Route> used =
        plan.shipments().stream().map(Plan.Shipment::route).collect(Collectors.toSet());
    Instance instance = plan.instance();
    // A carry-over is decided anew where a set-up on either side of it is.
    boolean[][] loose = new boolean[instance.resources()][instance.periods() + 1];
    for (int product = 0; product < instance.products() && instance.carriesOver(); product++) {
      for (int resource : instance.resourcesOf(product)) {
        for (int period = 0; period < instance.periods(); period++) {
          if (freed.test(product, resource, period)) {
            loose[resource][period] = true;
            loose[resource][period + 1] = true;
          }
        }
      }
    }
    return new Fixing() {
      @Override
      public State carriedInto(Lot lot) {
        boolean isLoose = loose[lot.resource()][lot.period()];
        if (plan.carried()[lot.resource()][lot.period()] == lot.product()) {
          return isLoose ? State.HINTED_OPEN : State.OPEN;
        }
        return isLoose && of(lot.product(), lot.resource(), lot.period()) != State.CLOSED
            ? State.HINTED_CLOSED
            : State.CLOSED;
      }

      @Override
      public State of(int product, int resource, int period) {
        boolean open = plan.lots()[product][resource][period] > 0;
        if (freed.test(product, resource, period)) {
          return open ? State.HINTED_OPEN : State.HINTED_CLOSED;
        }
        return open ? State.OPEN : State.CLOSED;
      }

      @Override
      public State of(Plan.Route route) {
        return used.contains(route) ? State.HINTED_OPEN : State.HINTED_CLOSED;
      }
    };
  }

  /** Picks set-ups. */
  @FunctionalInterface
  interface Freed {
    /** Whether this one is picked. */
    boolean test(int product, int resource, int period);
  }
}
