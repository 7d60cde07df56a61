package io.forager.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.SolveOptions;
import io.forager.core.StopReason;
import io.forager.core.genome.BitString;
import io.forager.core.genome.Bits;
import io.forager.core.genome.Reals;
import io.forager.core.internal.front.Hypervolume;
import io.forager.core.internal.front.Layers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontTest {
  private static double[][] lattice(long seed, int count, int goals) {
    Random random = new Random(seed);
    return Stream.generate(() -> random.ints(goals, 0, 6).asDoubleStream().toArray())
        .limit(count)
        .toArray(double[][]::new);
  }

  private static boolean covers(double[] one, double[] other) {
    return IntStream.range(0, one.length).allMatch(goal -> one[goal] <= other[goal]);
  }

  @Property(seed = "1", tries = 200)
  void layersAreWhatPeelingByDefinitionGives(
      @ForAll long seed,
      @ForAll @IntRange(max = 80) int count,
      @ForAll @IntRange(min = 1, max = 4) int goals) {
    double[][] costs = lattice(seed, count, goals);
    List<Integer> left =
        new ArrayList<>(
            IntStream.range(0, count)
                .filter(
                    one ->
                        IntStream.range(0, one)
                            .noneMatch(other -> Arrays.equals(costs[one], costs[other])))
                .boxed()
                .toList());
    List<int[]> layers = Layers.of(costs, goals);

    for (int depth = 0; !left.isEmpty(); depth++) {
      List<Integer> top =
          left.stream()
              .filter(
                  one ->
                      left.stream()
                          .noneMatch(
                              other -> !other.equals(one) && covers(costs[other], costs[one])))
              .toList();
      assertThat(Arrays.stream(layers.get(depth))).containsExactlyInAnyOrderElementsOf(top);
      left.removeAll(top);
    }
    assertThat(layers.stream().flatMapToInt(Arrays::stream)).hasSize(count).doesNotHaveDuplicates();
  }

  @Property(seed = "1", tries = 100)
  void theHypervolumeIsTheNumberOfCellsDominated(
      @ForAll long seed,
      @ForAll @IntRange(max = 25) int count,
      @ForAll @IntRange(min = 1, max = 5) int goals) {
    double[][] costs = lattice(seed, count, goals);
    long cells =
        IntStream.range(0, 1 << 2 * goals)
            .mapToObj(
                code ->
                    IntStream.range(0, goals).mapToDouble(goal -> code >> 2 * goal & 3).toArray())
            .filter(cell -> Arrays.stream(costs).anyMatch(cost -> covers(cost, cell)))
            .count();

    assertThat(Hypervolume.of(costs, DoubleStream.generate(() -> 4).limit(goals).toArray()))
        .isEqualTo(cells);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aConstrainedKnapsackFrontIsWhatEnumerationGives(boolean third) {
    Random random = new Random(5);
    int[][] items =
        Stream.generate(() -> random.ints(9, 1, 40).toArray()).limit(3).toArray(int[][]::new);
    ToDoubleBiFunction<IntPredicate, Integer> total =
        (chosen, row) -> IntStream.range(0, 9).filter(chosen).map(item -> items[row][item]).sum();
    Objective<BitString> objective =
        Objective.<BitString>maximise(bits -> total.applyAsDouble(bits::get, 0))
            .subjectTo("room", bits -> total.applyAsDouble(bits::get, 2) - 80)
            .andMinimise(bits -> total.applyAsDouble(bits::get, 1));
    List<double[]> feasible =
        IntStream.range(0, 512)
            .<IntPredicate>mapToObj(code -> item -> (code >> item & 1) == 1)
            .filter(chosen -> total.applyAsDouble(chosen, 2) <= 80)
            .map(
                chosen ->
                    Arrays.copyOf(
                        new double[] {
                          0 - total.applyAsDouble(chosen, 0),
                          total.applyAsDouble(chosen, 1),
                          total.applyAsDouble(chosen, 2)
                        },
                        third ? 3 : 2))
            .toList();
    List<double[]> exact =
        feasible.stream()
            .filter(
                one ->
                    feasible.stream().noneMatch(other -> covers(other, one) && !covers(one, other)))
            .map(double[]::clone)
            .toList();
    exact.forEach(vector -> vector[0] = -vector[0]);

    Front<BitString> front =
        ParetoSearch.builder(Bits.of(9))
            .build()
            .front(
                third
                    ? objective.andMinimise(bits -> total.applyAsDouble(bits::get, 2))
                    : objective,
                SolveOptions.builder().stagnation(5000).build());

    assertThat(front.igd(exact)).isZero();
    assertThat(front.solutions())
        .hasSize((int) exact.stream().map(Arrays::toString).distinct().count());
    assertThat(front.result().stopReason()).isEqualTo(StopReason.STAGNATION);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void aBadlyScaledSphereIsReachedAndCovered(int goals) {
    Function<double[], double[]> onSphere =
        x -> {
          double length = Math.sqrt(Arrays.stream(x, 0, goals).map(part -> part * part).sum());
          return Arrays.stream(x, 0, goals)
              .map(part -> part / length * (1 + Math.pow(x[goals] - 0.5, 2)))
              .toArray();
        };
    Objective<double[]> objective = Objective.minimise(x -> onSphere.apply(x)[0]);
    for (int goal = 1; goal < goals; goal++) {
      int axis = goal;
      objective = objective.andMinimise(x -> Math.pow(100, axis) * onSphere.apply(x)[axis]);
    }

    List<double[]> found =
        ParetoSearch.builder(Reals.of(goals + 1, 1e-6, 1))
            .build()
            .front(objective, SolveOptions.builder().evaluationLimit(10_000).build())
            .solutions()
            .stream()
            .map(onSphere)
            .toList();

    for (int goal = 0; goal < goals; goal++) {
      int axis = goal;
      assertThat(found).anyMatch(point -> point[axis] > 0.95);
    }
    assertThat(found).anyMatch(point -> Arrays.stream(point).min().orElseThrow() > 0.1);
    assertThat(
            found.stream()
                .mapToDouble(point -> Arrays.stream(point).map(part -> part * part).sum())
                .average()
                .orElseThrow())
        .isLessThan(1.02);
  }

  @Test
  void measuresFollowEachObjectivesSense() {
    Front<double[]> front =
        ParetoSearch.builder(Reals.of(1, 1, 3).with(Reals.Kind.WHOLE, 0))
            .build()
            .front(
                Objective.<double[]>maximise(x -> x[0]).andMinimise(x -> x[0] * x[0]),
                SolveOptions.defaults());

    assertThat(front.hypervolume(0, 10)).isEqualTo(9 + 6 + 1);
    assertThat(front.igd(List.of(new double[] {6, 13}, new double[] {1, 1}))).isEqualTo(2.5);
    assertThat(front.tables().get(1).toCsv())
        .isEqualTo("objective,sense,best,worst\nobjective_1,MAX,3,1\nobjective_2,MIN,1,9\n");
    assertThatThrownBy(() -> front.hypervolume(1)).hasMessageContaining("give 2 finite numbers");
  }

  @Property(seed = "1", tries = 60)
  void noUnrepairedGenomeJoinsAFrontWheneverTheSearchStops(
      @ForAll @IntRange(max = 200) int lastPoll) {
    AtomicInteger polls = new AtomicInteger();
    Front<BitString> front =
        ParetoSearch.builder(Bits.of(30))
            .populationSize(9)
            .repair((bits, random, timeIsUp) -> bits.set(0, !timeIsUp.getAsBoolean()))
            .build()
            .front(
                Objective.<BitString>maximise(BitString::count).andMinimise(BitString::count),
                SolveOptions.builder()
                    .cancelWhen(() -> polls.incrementAndGet() > lastPoll)
                    .build());

    assertThat(front.solutions()).allMatch(bits -> bits.get(0));
    assertThat(front.solutions().isEmpty()).isEqualTo(front.result().evaluations() == 0);
  }
}
