package io.forager.networkdesign.internal.design;

import io.forager.networkdesign.internal.equilibrium.Choices;
import io.forager.networkdesign.internal.equilibrium.LinkCosts;
import io.forager.networkdesign.internal.model.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * How rerouting answers a change in link times. With a column of Z for each detour between routes
 * in use, and J the derivative of times by flows, it solves (Z' J' Z) u = Z' J' x and returns Z u.
 * The system is singular but consistent.
 */
final class Adjoint {
  private static final double TOLERANCE = 1e-16;
  private static final int MOST_ITERATIONS = 1000;

  private final Network network;
  private final LinkCosts links;
  private final List<int[]> gaining = new ArrayList<>();
  private final List<int[]> losing = new ArrayList<>();

  /** Scales each column to unit curvature, which is Jacobi's preconditioner. */
  private final double[] scales;

  Adjoint(Network network, LinkCosts links, Choices choices) {
    this.network = network;
    this.links = links;
    choices.forEachDetour(
        (onto, off) -> {
          gaining.add(onto);
          losing.add(off);
        });
    scales = new double[gaining.size()];
    for (int detour = 0; detour < scales.length; detour++) {
      double curvature = slopeOf(gaining.get(detour)) + slopeOf(losing.get(detour));
      scales[detour] = curvature > 0 ? 1 / Math.sqrt(curvature) : 0;
    }
  }

  double[] solve() {
    double[] flows = new double[network.links()];
    Arrays.setAll(flows, links::flow);
    double[] right = onDetours(transposedJacobian(flows));
    UnaryOperator<double[]> system = vector -> onDetours(transposedJacobian(onLinks(vector)));
    if (network.interactions.isEmpty()) {
      return onLinks(conjugateGradients(system, right, TOLERANCE));
    }
    // Interactions break the symmetry, so solve the normal equations.
    UnaryOperator<double[]> transposed = vector -> onDetours(jacobian(onLinks(vector)));
    return onLinks(
        conjugateGradients(
            vector -> transposed.apply(system.apply(vector)),
            transposed.apply(right),
            TOLERANCE * 1e-4));
  }

  private static double[] conjugateGradients(
      UnaryOperator<double[]> system, double[] right, double tolerance) {
    double[] solution = new double[right.length];
    double[] residual = right.clone();
    double[] direction = right.clone();
    double error = Vectors.dot(residual, residual);
    double goal = tolerance * error;
    for (int iteration = 0; iteration < MOST_ITERATIONS && error > goal; iteration++) {
      double[] image = system.apply(direction);
      double curvature = Vectors.dot(direction, image);
      if (curvature <= TOLERANCE * Vectors.dot(direction, direction)) {
        break;
      }
      Vectors.add(solution, error / curvature, direction);
      Vectors.add(residual, -error / curvature, image);
      double nextError = Vectors.dot(residual, residual);
      direction = Vectors.times(nextError / error, direction);
      Vectors.add(direction, 1, residual);
      error = nextError;
    }
    return solution;
  }

  private double slopeOf(int[] route) {
    double sum = 0;
    for (int link : route) {
      sum += links.slope(link);
    }
    return sum;
  }

  private double[] onLinks(double[] byDetour) {
    double[] byLink = new double[network.links()];
    for (int detour = 0; detour < scales.length; detour++) {
      double amount = scales[detour] * byDetour[detour];
      for (int link : gaining.get(detour)) {
        byLink[link] += amount;
      }
      for (int link : losing.get(detour)) {
        byLink[link] -= amount;
      }
    }
    return byLink;
  }

  private double[] onDetours(double[] byLink) {
    double[] byDetour = new double[scales.length];
    for (int detour = 0; detour < scales.length; detour++) {
      double sum = 0;
      for (int link : gaining.get(detour)) {
        sum += byLink[link];
      }
      for (int link : losing.get(detour)) {
        sum -= byLink[link];
      }
      byDetour[detour] = scales[detour] * sum;
    }
    return byDetour;
  }

  private double[] jacobian(double[] flows) {
    double[] loads = flows.clone();
    network.interactions.forEach(
        effect -> loads[effect.link()] += effect.weight() * flows[effect.other()]);
    Arrays.setAll(loads, link -> loads[link] * links.slope(link));
    return loads;
  }

  private double[] transposedJacobian(double[] vector) {
    double[] product = new double[vector.length];
    Arrays.setAll(product, link -> vector[link] * links.slope(link));
    network.interactions.forEach(
        effect ->
            product[effect.other()] +=
                effect.weight() * links.slope(effect.link()) * vector[effect.link()]);
    return product;
  }
}
