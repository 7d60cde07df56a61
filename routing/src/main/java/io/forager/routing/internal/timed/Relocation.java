package io.forager.routing.internal.timed;

import java.util.random.RandomGenerator;

/** Puts a visit back with its quantity and window unchanged, so that its tank is unaffected. */
final class Relocation extends GapSearch {
  private Call call = Call.reload(0);

  Relocation(Roster roster, RandomGenerator random) {
    super(roster, random);
  }

  /** Inserts the call where it costs least; false if it fits nowhere. */
  boolean place(Call moved) {
    call = moved;
    boolean fits = scan(call.site(), call.opens(), call.closes(), call.quantity() * (1 - 1e-12), 0);
    if (fits) {
      insert(call);
    }
    return fits;
  }

  @Override
  double score(double detour, double arrival, double leaveBy, double spare) {
    double start = Duty.later(arrival, call.opens());
    return start <= call.closes() && start + call.service() <= leaveBy
        ? detour
        : Double.POSITIVE_INFINITY;
  }
}
