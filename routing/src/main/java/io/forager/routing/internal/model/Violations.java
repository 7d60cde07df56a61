package io.forager.routing.internal.model;

import java.util.ArrayList;
import java.util.List;

/** The rules that a plan in continuous time breaks, each as a sentence. */
final class Violations {
  /** Enough to tell apart two times that differ by more than rounding. */
  private static final int DIGITS = 10;

  private final TimedInstance instance;
  private final List<String> sentences = new ArrayList<>();

  Violations(TimedInstance instance) {
    this.instance = instance;
  }

  void add(String sentence) {
    sentences.add(sentence);
  }

  /** Adds what is wrong with a stop, after its truck, site and time. */
  void add(Visit stop, String rule) {
    add(
        "%s at %s at time %s %s"
            .formatted(
                instance.truckName(stop.truck()),
                instance.geography().name(stop.site()),
                time(stop.time()),
                rule));
  }

  String time(double time) {
    return instance.timeName(time, DIGITS);
  }

  List<String> sentences() {
    return sentences;
  }
}
