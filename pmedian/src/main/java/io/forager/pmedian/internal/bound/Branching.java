package io.forager.pmedian.internal.bound;

import io.forager.core.ParallelLoop;
import io.forager.core.internal.dual.VolumeAscent;
import io.forager.core.internal.random.SplitMix;
import io.forager.pmedian.internal.model.Kernel;
import io.forager.pmedian.internal.model.Plan;
import io.forager.pmedian.internal.model.Scoreboard;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Finishes a proof by depth-first branching on sites, with the Lagrangian bound and reduced-cost
 * fixing at every node. It can be paused and resumed. One node is one evaluation.
 */
final class Branching {
  private static final int STEPS_BETWEEN_FIXING = 25;
  private static final int MOST_ROUNDS = 12;

  /** A round that closes less than this share of a node's gap is its last. */
  private static final double WORTHWHILE = 0.12;

  private final Scoreboard<?> board;
  private final Goal goal;
  private final double[] scales;
  private final ParallelLoop loop;
  private final Deque<Node> waiting = new ArrayDeque<>();
  private long work;

  private record Node(Kernel kernel, byte[] states, double[] multipliers, double bound) {
    int count(byte state) {
      int count = 0;
      for (byte each : states) {
        count += each == state ? 1 : 0;
      }
      return count;
    }
  }

  /** Starts from the root's multipliers, and from what its reduced costs leave free. */
  Branching(RootBound root) {
    goal = root.goal;
    board = goal.board;
    scales = root.scales;
    loop = board.search().parallelLoop();
    waiting.push(
        new Node(
            root.kernel,
            SiteChoice.rootStates(root.kernel),
            root.multipliers().clone(),
            root.bound()));
  }

  /**
   * Branches until about this many list entries have been visited, then offers the bound reached.
   */
  void run(long budget) {
    work = 0;
    while (work < budget && !waiting.isEmpty() && !board.search().shouldStop()) {
      Node node = waiting.pop();
      if (node.bound() <= goal.cutoff()) {
        board.search().spend(1);
        explore(node);
      }
      if (goal.isOutdated()) {
        return;
      }
    }
    goal.offer(waiting.stream().mapToDouble(Node::bound).reduce(goal.toBeat(), Math::min));
  }

  private void explore(Node given) {
    if (settleIfDecided(given)) {
      return;
    }
    Node node = compact(given);
    SiteChoice choice = new SiteChoice(node.states(), node.kernel().facilities());
    Relaxation relaxation = new Relaxation(node.kernel(), goal, choice, loop);
    VolumeAscent ascent = new VolumeAscent(relaxation, node.multipliers(), scales);
    boolean shrunk = false;
    for (int round = 0;
        round < MOST_ROUNDS && ascent.bound() <= goal.cutoff() && !shrunk;
        round++) {
      double before = ascent.bound();
      goal.ascend(ascent, STEPS_BETWEEN_FIXING);
      choice.fix(Math.max(0, goal.cutoff() - ascent.bound()));
      shrunk = isMostlyClosed(node) || node.count(SiteChoice.FREE) == 0;
      if (round > 0 && ascent.bound() - before < WORTHWHILE * (goal.cutoff() - before)) {
        break;
      }
    }
    work += relaxation.work();
    if (ascent.bound() > goal.cutoff()) {
      return;
    }
    tryPlan(node.kernel(), choice.round(0, new SplitMix(0)));
    Node raised =
        new Node(
            node.kernel(),
            node.states(),
            ascent.multipliers(),
            Math.max(node.bound(), ascent.bound()));
    if (shrunk) {
      waiting.push(raised);
    } else {
      split(raised, choice);
    }
  }

  /** Branches on the free site that the relaxation is least sure of, and opens it first. */
  private void split(Node node, SiteChoice choice) {
    int doubtful = -1;
    for (int site = 0; site < node.states().length; site++) {
      if (node.states()[site] == SiteChoice.FREE
          && (doubtful < 0
              || Math.abs(choice.average(site) - 0.5) < Math.abs(choice.average(doubtful) - 0.5))) {
        doubtful = site;
      }
    }
    for (byte state : new byte[] {SiteChoice.CLOSED, SiteChoice.OPEN}) {
      byte[] states = node.states().clone();
      states[doubtful] = state;
      waiting.push(new Node(node.kernel(), states, node.multipliers(), node.bound()));
    }
  }

  /** Prices a node that has one plan left, or none, and says whether it was such a node. */
  private boolean settleIfDecided(Node node) {
    int facilities = node.kernel().facilities();
    int open = node.count(SiteChoice.OPEN);
    int possible = open + node.count(SiteChoice.FREE);
    if (open == facilities || possible == facilities) {
      tryPlan(
          node.kernel(),
          IntStream.range(0, node.states().length)
              .filter(
                  site ->
                      open == facilities
                          ? node.states()[site] == SiteChoice.OPEN
                          : node.states()[site] != SiteChoice.CLOSED)
              .toArray());
    }
    return open >= facilities || possible <= facilities;
  }

  /**
   * Moves a node to a kernel without its closed sites, once they would waste half of every step.
   */
  private Node compact(Node node) {
    if (!isMostlyClosed(node)) {
      return node;
    }
    int[] kept =
        IntStream.range(0, node.states().length)
            .filter(site -> node.states()[site] != SiteChoice.CLOSED)
            .toArray();
    Kernel kernel = new Kernel(board.instance(), node.kernel().original(kept));
    byte[] states = new byte[kept.length];
    for (int site = 0; site < kept.length; site++) {
      states[site] = node.states()[kept[site]];
    }
    work += 30L * kernel.clients() * (8 + 3L * kernel.size() / kernel.facilities());
    return kernel.prepare(board.search())
        ? new Node(kernel, states, node.multipliers(), node.bound())
        : node;
  }

  private static boolean isMostlyClosed(Node node) {
    return 5 * node.count(SiteChoice.CLOSED) > 3 * node.states().length;
  }

  private void tryPlan(Kernel kernel, int[] sites) {
    work += kernel.clients();
    if (board.isBeatenBy(kernel.score(sites))) {
      board.offer(new Plan(board.instance(), kernel.original(sites), null));
    }
  }
}
