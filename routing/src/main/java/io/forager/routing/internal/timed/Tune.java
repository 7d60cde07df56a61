package io.forager.routing.internal.timed;

final class Tune {
  static double of(String name, double value) {
    return Double.parseDouble(System.getProperty(name, "" + value));
  }
}
