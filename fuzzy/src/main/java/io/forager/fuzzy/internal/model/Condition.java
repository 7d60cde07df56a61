package io.forager.fuzzy.internal.model;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The IF part of a rule. */
public sealed interface Condition {
  /** The degree to which it holds, given every term's membership by slot. */
  double degree(double[] memberships, TNorm and, SNorm or);

  /** This condition and everything in it. */
  default Stream<Condition> tree() {
    return Stream.of(this);
  }

  /** The terms it mentions. */
  default Stream<TermModel> terms() {
    return tree().filter(Is.class::isInstance).map(part -> ((Is) part).term());
  }

  /** A variable is a term. */
  record Is(List<Hedge> hedges, TermModel term) implements Condition {
    @Override
    public double degree(double[] memberships, TNorm and, SNorm or) {
      return Hedge.applyAll(hedges, memberships[term.slot()]);
    }
  }

  /** A variable is anything: always true. */
  record Anything(int variable) implements Condition {
    @Override
    public double degree(double[] memberships, TNorm and, SNorm or) {
      return 1;
    }
  }

  /** The complement. */
  record Not(Condition inner) implements Condition {
    @Override
    public double degree(double[] memberships, TNorm and, SNorm or) {
      return 1 - inner.degree(memberships, and, or);
    }

    @Override
    public Stream<Condition> tree() {
      return Stream.concat(Stream.of(this), inner.tree());
    }
  }

  /** Conditions joined by AND, or by OR. */
  record Joined(boolean isAnd, List<Condition> parts) implements Condition {
    @Override
    public double degree(double[] memberships, TNorm and, SNorm or) {
      double degree = parts.get(0).degree(memberships, and, or);
      for (int i = 1; i < parts.size(); i++) {
        double next = parts.get(i).degree(memberships, and, or);
        degree = isAnd ? and.apply(degree, next) : or.apply(degree, next);
      }
      return degree;
    }

    @Override
    public Stream<Condition> tree() {
      return Stream.concat(Stream.of(this), parts.stream().flatMap(Condition::tree));
    }
  }

  /** Joins conditions; a single one stands for itself. */
  static Condition join(boolean isAnd, List<Condition> parts) {
    return parts.size() == 1 ? parts.get(0) : new Joined(isAnd, List.copyOf(parts));
  }

  /** What this joins by AND, or by OR; itself if it is something else. */
  default List<Condition> split(boolean byAnd) {
    return this instanceof Joined joined && joined.isAnd() == byAnd
        ? joined.parts()
        : List.of(this);
  }

  /** The same condition on other terms. */
  default Condition replacing(UnaryOperator<TermModel> change) {
    if (this instanceof Is is) {
      return new Is(is.hedges(), change.apply(is.term()));
    }
    if (this instanceof Joined joined) {
      return new Joined(
          joined.isAnd(), joined.parts().stream().map(part -> part.replacing(change)).toList());
    }
    return this instanceof Not not ? new Not(not.inner().replacing(change)) : this;
  }

  /** The same, or its complement, with each NOT moved in to a term by De Morgan's laws. */
  default Condition withInnerNots(boolean isNegated) {
    if (this instanceof Not not) {
      return not.inner().withInnerNots(!isNegated);
    }
    if (this instanceof Joined joined) {
      return new Joined(
          joined.isAnd() != isNegated,
          joined.parts().stream().map(part -> part.withInnerNots(isNegated)).toList());
    }
    if (isNegated && this instanceof Is is) {
      return new Is(
          is.hedges().indexOf(Hedge.NOT) == 0
              ? is.hedges().subList(1, is.hedges().size())
              : Stream.concat(Stream.of(Hedge.NOT), is.hedges().stream()).toList(),
          is.term());
    }
    return isNegated ? new Not(this) : this;
  }
}
