package io.forager.lotsizing.internal.mip;

import io.forager.lotsizing.internal.model.Plan;
import java.util.Set;
import java.util.stream.Collectors;

/** Says which set-ups a model may decide on, and which plan it starts from. */
@FunctionalInterface
public interface Fixing {
  /** Leaves every set-up to the model. */
  Fixing NONE = (product, site, period) -> State.FREE;

  /** A hinted switch is free, but the solver starts from that value. */
  enum State {
    FREE,
    HINTED_OPEN,
    HINTED_CLOSED,
    OPEN,
    CLOSED
  }

  /** The state of one set-up. */
  State of(int product, int site, int period);

  /** The state of a shipment that has a fixed cost; never open or closed for good. */
  default State of(Plan.Route route) {
    return State.FREE;
  }

  /** Starts from a plan and keeps its set-ups, but for those that the test frees. */
  static Fixing around(Plan plan, Freed freed) {
    Set<Plan.Route> used =
        plan.shipments().stream().map(Plan.Shipment::route).collect(Collectors.toSet());
    return new Fixing() {
      @Override
      public State of(int product, int site, int period) {
        boolean open = plan.lots()[product][site][period] > 0;
        if (freed.test(product, site, period)) {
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
    boolean test(int product, int site, int period);
  }
}
