package io.forager.benchmarks.network;

import io.forager.benchmarks.frame.Suite;
import java.util.List;

/** This package's suites. */
public final class NetworkSuites {
  private NetworkSuites() {}

  /** Every suite, in the order that the listing shows. */
  public static List<Suite> all() {
    return List.of(
        new Suite(
            "assign-reference",
            "Every reference network to a gap of 1e-12.",
            AssignmentSuites::reference),
        new Suite(
            "assign-tap-b",
            "Time to 1e-12 beside tap-b; needs --set tap-b=BINARY.",
            AssignmentSuites::besideTapB),
        new Suite(
            "assign-threads",
            "Chicago Sketch on one thread and on two.",
            AssignmentSuites::threads),
        new Suite(
            "assign-city",
            "A generated city of 40,000 links and 1,500 zones to 1e-6; use --threads 2.",
            AssignmentSuites::city),
        new Suite(
            "assign-practice",
            "Lima with and without turns, GMNS Plus Anaheim, Braess and conical Sioux Falls.",
            PracticeSuites::reference),
        new Suite(
            "design-projects",
            "Rey's ten and twenty projects on Sioux Falls, at three budgets each.",
            ProjectSuites::rey),
        new Suite(
            "design-chicago",
            "Fifty generated projects on Chicago Sketch, beside the ranking by benefit over cost.",
            ProjectSuites::chicago),
        new Suite(
            "design-reference",
            "The default design solver on the seven reference rows, in their time limits.",
            DesignSuites::reference),
        new Suite(
            "design-effort",
            "Equilibria of the default solver and of the diploid GA on the 16-link cases.",
            DesignSuites::effort),
        new Suite(
            "design-paper",
            "The paper's Table 6: its three genetic algorithms, 100 runs on case I.",
            DesignSuites::paper));
  }
}
