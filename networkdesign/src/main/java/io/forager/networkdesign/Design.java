package io.forager.networkdesign;

import io.forager.core.internal.check.Require;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is built: the capacity added to each link, or some {@link Project}s. Immutable. */
public final class Design {
  private final double[] expansions;
  private final List<String> projects;

  private Design(double[] expansions, List<String> projects) {
    this.expansions = expansions;
    this.projects = projects;
  }

  /** A design with an expansion for every link of the network, in input order. */
  public static Design of(double... expansions) {
    return new Design(
        Arrays.stream(expansions).map(value -> Require.finite("an expansion", value)).toArray(),
        List.of());
  }

  /** A design that builds the projects of these names. */
  public static Design building(Collection<String> projects) {
    return new Design(new double[0], projects.stream().distinct().toList());
  }

  /** The capacity added to a link, counted from 0 in input order; 0 in a design of projects. */
  public double expansion(int link) {
    return expansions.length == 0 ? 0 : expansions[link];
  }

  /** The capacity added to each link; empty in a design of projects. */
  public double[] expansions() {
    return expansions.clone();
  }

  /** The names of the projects that are built. */
  public List<String> projects() {
    return projects;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Design design
        && Arrays.equals(expansions, design.expansions)
        && Set.copyOf(projects).equals(Set.copyOf(design.projects));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(expansions) + Set.copyOf(projects).hashCode();
  }

  @Override
  public String toString() {
    return expansions.length == 0 ? projects.toString() : Arrays.toString(expansions);
  }
}
