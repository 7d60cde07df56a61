package io.forager.fuzzy.internal.inference;

import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.TNorm;

/** What the rules have concluded about one output: terms, each with a degree and an operator. */
final class Activations {
  private final Curve[] curves;
  private final SNorm accumulation;
  private final int[] latestOfTerm;
  private final int[] terms;
  private final double[] degrees;
  private final TNorm[] operators;
  private int size;

  Activations(Curve[] curves, SNorm accumulation, int capacity) {
    this.curves = curves;
    this.accumulation = accumulation;
    latestOfTerm = new int[curves.length];
    terms = new int[capacity];
    degrees = new double[capacity];
    operators = new TNorm[capacity];
  }

  void clear() {
    size = 0;
  }

  void add(int term, double degree, TNorm operator) {
    int latest = latestOfTerm[term];
    // Under the maximum, the strongest activation of a term hides its others.
    if (accumulation == SNorm.MAX
        && latest < size
        && terms[latest] == term
        && operators[latest] == operator) {
      degrees[latest] = SNorm.MAX.apply(degrees[latest], degree);
      return;
    }
    latestOfTerm[term] = size;
    terms[size] = term;
    degrees[size] = degree;
    operators[size++] = operator;
  }

  int size() {
    return size;
  }

  int term(int index) {
    return terms[index];
  }

  Curve curve(int index) {
    return curves[terms[index]];
  }

  double degree(int index) {
    return degrees[index];
  }

  TNorm operator(int index) {
    return operators[index];
  }

  SNorm accumulation() {
    return accumulation;
  }

  /** The accumulated membership of x, before any normalisation. */
  double at(double x) {
    double membership = 0;
    for (int i = 0; i < size; i++) {
      membership = accumulation.apply(membership, operators[i].apply(degrees[i], curve(i).at(x)));
    }
    return membership;
  }
}
