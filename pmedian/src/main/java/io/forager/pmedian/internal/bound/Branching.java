package io.forager.pmedian.internal.bound;

import io.forager.core.ParallelLoop;
import io.forager.core.internal.dual.VolumeAscent;
import io.forager.core.internal.random.SplitMix;
import io.forager.pmedian.internal.model.Candidates;
import io.forager.pmedian.internal.model.Incumbent;
import io.forager.pmedian.internal.model.Instance;
import io.forager.pmedian.internal.model.Plan;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Finishes a proof by depth-first branching on sites, with the Lagrangian bound and reduced-cost
 * fixing at every node. With capacities, a node whose sites are decided is closed by a flow or, for
 * whole clients, by branching on their sites. Every plan that could refute the claim lies in a
 * waiting node or an unresolved one. It can be paused and resumed. One node is one evaluation.
 */
final class Branching {
  private static final int STEPS_BETWEEN_FIXING = 25;
  private static final int MOST_ROUNDS = 12;

  /** A round that closes less than this share of a node's gap is its last. */
  private static final double WORTHWHILE = 0.12;

  /** With this share of its sites closed, a node moves to lists without them. */
  private static final double MOSTLY_CLOSED = 0.6;

  /** Finding a list entry costs as much as visiting this many. */
  private static final long WORK_PER_NEW_ENTRY = 30;

  /** Setting up a node costs as much as visiting this many entries. */
  private static final long WORK_PER_NODE = 5_000;

  private final Incumbent incumbent;
  private final Instance instance;
  private final Claim claim;
  private final double[] scales;
  private final ParallelLoop loop;
  private final boolean capacitated;
  private final Deque<Node> waiting = new ArrayDeque<>();

  /** The least bound of the leaves that rounding kept from being closed. */
  private double unresolved = Double.POSITIVE_INFINITY;

  private long work;

  private record Node(
      Candidates candidates,
      byte[] states,
      Commitments commitments,
      double[] multipliers,
      double bound) {
    int count(byte state) {
      int count = 0;
      for (byte each : states) {
        count += each == state ? 1 : 0;
      }
      return count;
    }

    int[] sitesNot(byte state) {
      return IntStream.range(0, states.length).filter(site -> states[site] != state).toArray();
    }

    Node with(byte[] others) {
      return new Node(candidates, others, commitments, multipliers, bound);
    }

    Node with(Commitments others) {
      return new Node(candidates, states, others, multipliers, bound);
    }

    Node raisedBy(VolumeAscent ascent) {
      return new Node(
          candidates, states, commitments, ascent.multipliers(), Math.max(bound, ascent.bound()));
    }
  }

  /** Starts from the root's multipliers. */
  Branching(RootBound root) {
    claim = root.claim;
    incumbent = claim.incumbent;
    instance = claim.instance;
    scales = root.scales;
    loop = incumbent.search().parallelLoop();
    capacitated = instance.isCapacitated();
    waiting.push(
        new Node(
            root.candidates,
            root.rootStates(),
            Commitments.NONE,
            root.multipliers().clone(),
            root.bound()));
  }

  /**
   * Branches until about this many list entries have been visited, then offers the bound reached.
   */
  void run(long budget) {
    work = 0;
    while (work < budget && !waiting.isEmpty() && !incumbent.shouldStop()) {
      Node node = waiting.pop();
      if (node.bound() <= claim.cutoff()) {
        incumbent.search().spend(1);
        work += WORK_PER_NODE;
        visit(node);
      }
      if (claim.isOutdated()) {
        return;
      }
    }
    claim.offer(waiting.stream().mapToDouble(Node::bound).reduce(unresolved, Math::min));
  }

  private void visit(Node node) {
    int open = node.count(SiteChoice.OPEN);
    int possible = open + node.count(SiteChoice.FREE);
    int fewest = Math.max(1, instance.facilities());
    int most = instance.hasFreeCount() ? possible : instance.facilities();
    if (node.commitments().areBeingMade()) {
      branchOnClient(node);
    } else if (open < most && possible > fewest) {
      branchOnSite(isMostlyClosed(node) ? compact(node) : node);
    } else if (open <= most && possible >= fewest) {
      byte[] states = node.states().clone();
      for (int site = 0; site < states.length; site++) {
        byte rest = open == most ? SiteChoice.CLOSED : SiteChoice.OPEN;
        states[site] = states[site] == SiteChoice.FREE ? rest : states[site];
      }
      settle(node.with(states));
    }
  }

  /** Deals with a node all of whose sites are decided. */
  private void settle(Node node) {
    int[] sites = node.sitesNot(SiteChoice.CLOSED);
    if (!capacitated) {
      tryPlan(node.candidates(), sites);
    } else if (instance.question().split()) {
      FlowBound leaf = new FlowBound(claim, node.candidates().original(sites));
      double bound = Math.max(node.bound(), leaf.solve());
      unresolved = bound > claim.cutoff() ? unresolved : Math.min(unresolved, bound);
      work += leaf.work();
    } else {
      Node compacted = compact(node);
      waiting.push(compacted.with(Commitments.empty(compacted.candidates())));
    }
  }

  private void branchOnSite(Node node) {
    SiteChoice choice = new SiteChoice(node.states(), instance.facilities());
    int free = node.count(SiteChoice.FREE);
    VolumeAscent ascent = ascend(node, choice, relaxation(node, choice));
    if (ascent.bound() > claim.cutoff()) {
      return;
    }
    if (!capacitated) {
      tryPlan(node.candidates(), choice.round(0, new SplitMix(0)));
    }
    Node raised = node.raisedBy(ascent);
    if (node.count(SiteChoice.FREE) < free && hasShrunk(node)) {
      waiting.push(raised);
      return;
    }
    int doubtful = leastCertain(node, choice);
    for (byte state : new byte[] {SiteChoice.CLOSED, SiteChoice.OPEN}) {
      byte[] states = node.states().clone();
      states[doubtful] = state;
      waiting.push(raised.with(states));
    }
  }

  private void branchOnClient(Node node) {
    SiteChoice choice = new SiteChoice(node.states(), instance.facilities());
    Relaxation relaxation = relaxation(node, choice);
    VolumeAscent ascent = ascend(node, choice, relaxation);
    if (ascent.bound() > claim.cutoff()) {
      return;
    }
    int[] sites = node.sitesNot(SiteChoice.CLOSED);
    RelaxedAssignment relaxed = new RelaxedAssignment(node.candidates(), sites, node.commitments());
    relaxed.read(relaxation, ascent.multipliers());
    incumbent.offer(relaxed.toPlan());
    work += WORK_PER_NEW_ENTRY * instance.clientCount() * sites.length;
    Node raised = node.raisedBy(ascent);
    relaxed.branches(claim).forEach(branch -> waiting.push(raised.with(branch)));
  }

  private Relaxation relaxation(Node node, SiteChoice choice) {
    return new Relaxation(node.candidates(), claim, choice, node.commitments(), loop);
  }

  /** Raises a node's bound while that pays, and fixes what sites it can. */
  private VolumeAscent ascend(Node node, SiteChoice choice, Relaxation relaxation) {
    VolumeAscent ascent = new VolumeAscent(relaxation, node.multipliers(), scales);
    for (int round = 0; round < MOST_ROUNDS && ascent.bound() <= claim.cutoff(); round++) {
      double before = ascent.bound();
      claim.ascend(ascent, STEPS_BETWEEN_FIXING);
      choice.fix(Math.max(0, claim.cutoff() - ascent.bound()));
      boolean slow = ascent.bound() - before <= WORTHWHILE * (claim.cutoff() - before);
      if ((round > 0 && slow) || (!node.commitments().areBeingMade() && hasShrunk(node))) {
        break;
      }
    }
    work += relaxation.work();
    return ascent;
  }

  /** The free site whose share in the relaxation is nearest to a half. */
  private static int leastCertain(Node node, SiteChoice choice) {
    int doubtful = -1;
    for (int site = 0; site < node.states().length; site++) {
      if (node.states()[site] == SiteChoice.FREE
          && (doubtful < 0
              || Math.abs(choice.average(site) - 0.5) < Math.abs(choice.average(doubtful) - 0.5))) {
        doubtful = site;
      }
    }
    return doubtful;
  }

  /** Moves a node to candidates without its closed sites, which would waste much of every step. */
  private Node compact(Node node) {
    int[] kept = node.sitesNot(SiteChoice.CLOSED);
    int open = incumbent.best().sites().length;
    Candidates candidates = new Candidates(instance, node.candidates().original(kept), open);
    byte[] states = new byte[kept.length];
    for (int site = 0; site < kept.length; site++) {
      states[site] = node.states()[kept[site]];
    }
    if (!candidates.prepare(incumbent)) {
      return node;
    }
    work += WORK_PER_NEW_ENTRY * candidates.entries();
    return new Node(candidates, states, node.commitments(), node.multipliers(), node.bound());
  }

  private static boolean hasShrunk(Node node) {
    return isMostlyClosed(node) || node.count(SiteChoice.FREE) == 0;
  }

  private static boolean isMostlyClosed(Node node) {
    return node.count(SiteChoice.CLOSED) > MOSTLY_CLOSED * node.states().length;
  }

  private void tryPlan(Candidates candidates, int[] sites) {
    work += candidates.clients();
    if (incumbent.isBeatenBy(candidates.score(sites))) {
      incumbent.offer(new Plan(instance, candidates.original(sites)));
    }
  }
}
