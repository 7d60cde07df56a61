package io.forager.networkdesign.internal.project;

import java.util.BitSet;

/**
 * The plans that hold some projects and decide the open ones freely. Never changed once made.
 *
 * @param bound an objective that none of them beats
 * @param moneyPrice the travel cost that a unit of the budget was last found to be worth
 */
record Branch(BitSet built, BitSet open, double bound, double moneyPrice) {
  /** Every plan. */
  static Branch root(Funding funding, double moneyPrice) {
    BitSet all = new BitSet();
    all.set(0, funding.space().size());
    return new Branch(funding.space().rules.mandatory(), all, 0, moneyPrice).narrowed(funding);
  }

  /** Its plans with an open project. */
  Branch building(int project, Funding funding) {
    return new Branch(funding.space().rules.with(built, project), open, bound, moneyPrice)
        .narrowed(funding);
  }

  /** Its plans without an open project. */
  Branch barring(int project, Funding funding) {
    return new Branch(built, funding.space().rules.without(open, project), bound, moneyPrice);
  }

  /** The same plans, with a further bound. */
  Branch bounded(double further) {
    return further > bound ? new Branch(built, open, further, moneyPrice) : this;
  }

  /** Leaves open only what the rules and the budget still allow. */
  private Branch narrowed(Funding funding) {
    ProjectRules rules = funding.space().rules;
    BitSet left = new BitSet();
    for (int project = open.nextSetBit(0); project >= 0; project = open.nextSetBit(project + 1)) {
      left.set(
          project,
          !built.get(project)
              && !rules.rivals(project).intersects(built)
              && funding.affords(rules.with(built, project)));
    }
    return new Branch(built, left, bound, moneyPrice);
  }
}
