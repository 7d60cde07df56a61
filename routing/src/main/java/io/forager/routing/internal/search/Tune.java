package io.forager.routing.internal.search;

public final class Tune {
  public static double get(String n, double d) {
    return Double.parseDouble(System.getProperty(n, "" + d));
  }
}
