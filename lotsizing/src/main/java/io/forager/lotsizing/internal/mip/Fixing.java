package io.forager.lotsizing.internal.mip;

import io.forager.lotsizing.internal.model.Plan;

/** Says which set-ups a model may decide on. */
@FunctionalInterface
public interface Fixing {
  /** Leaves every set-up to the model. */
  Fixing NONE = (product, site, period) -> State.FREE;

  /** A hinted set-up is free, but the solver starts from that value. */
  enum State {
    FREE,
    HINTED_OPEN,
    HINTED_CLOSED,
    OPEN,
    CLOSED
  }

  /** The state of one set-up. */
  State of(int product, int site, int period);

  /** Keeps a plan's set-ups, but for those that the test frees. */
  static Fixing around(Plan plan, Freed freed) {
    return (product, site, period) -> {
      boolean open = plan.lots()[product][site][period] > 0;
      if (freed.test(product, site, period)) {
        return open ? State.HINTED_OPEN : State.HINTED_CLOSED;
      }
      return open ? State.OPEN : State.CLOSED;
    };
  }

  /** Picks set-ups. */
  @FunctionalInterface
  interface Freed {
    /** Whether this one is picked. */
    boolean test(int product, int site, int period);
  }
}
