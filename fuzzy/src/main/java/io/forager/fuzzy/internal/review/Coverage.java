package io.forager.fuzzy.internal.review;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.fuzzy.internal.inference.Machine;
import io.forager.fuzzy.internal.model.Formula;
import io.forager.fuzzy.internal.model.Model;
import io.forager.fuzzy.internal.model.SNorm;
import io.forager.fuzzy.internal.model.TNorm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the regions of input in which no rule fires, by trying one point of each cell of a grid.
 */
public final class Coverage {
  private static final int MOST_CELLS = 200_000;
  private static final int MOST_REGIONS = 20;

  /** Under these, whether a rule fires depends only on which memberships are 0 or 1. */
  private static final Set<TNorm> STRICT =
      Set.of(TNorm.MIN, TNorm.PROD, TNorm.HAMACHER, TNorm.EPROD);

  private static final Set<SNorm> STRICT_OR =
      Set.of(SNorm.MAX, SNorm.ASUM, SNorm.EINSTEIN, SNorm.HSUM);

  private final Model model;
  private final Machine machine;
  private final List<List<Stretch>> axes;
  private final double cellCount;

  public Coverage(Model model, Machine machine) {
    this.model = model;
    this.machine = machine;
    boolean mayJoin =
        model.blocks().stream()
                .allMatch(block -> STRICT.contains(block.and()) && STRICT_OR.contains(block.or()))
            && model.rules().stream().allMatch(rule -> rule.weight() instanceof Formula.Constant);
    axes = model.inputs().stream().map(input -> Stretch.along(input, mayJoin)).toList();
    cellCount = axes.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
  }

  /** A sentence if there are too many cells to try them all. */
  public List<String> caveats() {
    return cellCount <= MOST_CELLS
        ? List.of()
        : List.of(
            "the inputs make "
                + Words.number(cellCount, 3)
                + " regions, of which "
                + MOST_CELLS
                + " were drawn at random; a gap may have been missed");
  }

  /** A sentence for each region in which no rule fires for some output. */
  public List<String> gaps() {
    List<List<int[]>> boxes =
        Stream.<List<int[]>>generate(ArrayList::new).limit(model.outputs().size()).toList();
    SplittableRandom random = new SplittableRandom(1);
    for (int cell = 0; cell < Math.min(cellCount, MOST_CELLS); cell++) {
      // A box holds the first and last stretch on each axis.
      int[] box = new int[2 * axes.size()];
      double[] point = new double[axes.size()];
      int rest = cell;
      for (int axis = axes.size() - 1; axis >= 0; axis--) {
        int size = axes.get(axis).size();
        int stretch = cellCount <= MOST_CELLS ? rest % size : random.nextInt(size);
        rest /= size;
        Arrays.fill(box, 2 * axis, 2 * axis + 2, stretch);
        point[axis] = axes.get(axis).get(stretch).sample();
      }
      if (isAdmissible(point)) {
        IntStream.range(0, boxes.size())
            .filter(output -> !machine.isActivated(output))
            .forEach(output -> boxes.get(output).add(box));
      }
    }
    return IntStream.range(0, boxes.size())
        .boxed()
        .flatMap(output -> describe(output, merge(boxes.get(output))).stream())
        .toList();
  }

  /** Fires the rules, unless these inputs make a term or weight that follows them senseless. */
  private boolean isAdmissible(double[] point) {
    try {
      machine.fire(point);
      return true;
    } catch (InputException senseless) {
      return false;
    }
  }

  /** Joins boxes that touch along one axis and agree on the others, one axis after another. */
  private Collection<int[]> merge(List<int[]> cells) {
    List<int[]> boxes = cells;
    for (int axis = axes.size() - 1; axis >= 0 && cellCount <= MOST_CELLS; axis--) {
      List<int[]> merged = new ArrayList<>();
      Map<String, int[]> latest = new HashMap<>();
      for (int[] box : boxes) {
        int[] others = box.clone();
        Arrays.fill(others, 2 * axis, 2 * axis + 2, 0);
        int[] before = latest.get(Arrays.toString(others));
        if (before != null && before[2 * axis + 1] + 1 == box[2 * axis]) {
          before[2 * axis + 1] = box[2 * axis + 1];
        } else {
          merged.add(box.clone());
          latest.put(Arrays.toString(others), merged.get(merged.size() - 1));
        }
      }
      boxes = merged;
    }
    return boxes;
  }

  private List<String> describe(int output, Collection<int[]> boxes) {
    String start = "no rule fires for " + model.outputs().get(output).variable().name();
    List<String> sentences =
        new ArrayList<>(
            boxes.stream().limit(MOST_REGIONS).map(box -> start + region(box)).distinct().toList());
    if (boxes.size() > MOST_REGIONS) {
      sentences.add(start + " in " + Words.count(boxes.size() - MOST_REGIONS, "more region"));
    }
    return sentences;
  }

  private String region(int[] box) {
    StringJoiner limits = new StringJoiner(" and ", " where ", "").setEmptyValue(" anywhere");
    for (int axis = 0; axis < axes.size(); axis++) {
      List<Stretch> stretches = axes.get(axis);
      if (box[2 * axis + 1] - box[2 * axis] + 1 < stretches.size()) {
        limits.add(
            stretches
                .get(box[2 * axis])
                .through(stretches.get(box[2 * axis + 1]))
                .describe(model.inputs().get(axis).name()));
      }
    }
    return limits.toString();
  }
}
