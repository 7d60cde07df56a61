package io.forager.routing.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A plan that a new one should stay close to. A visit is kept if the same truck serves its customer
 * on the same day. Each visit that is moved, dropped or added is one change, but visits after the
 * earlier plan's last day change nothing.
 */
public final class EarlierPlan {
  /** Unless a price is set, a change to a plan that needs repair costs this share of a visit. */
  private static final double USUAL_PRICE = 0.2;

  /** A shortfall that is this share above the least is the least but for rounding. */
  private static final double ROUNDING = 1e-6;

  private final TimedInstance instance;
  private final List<Visit> stops;
  private final Map<Integer, List<Visit>> bySite;
  private final int lastDay;
  private final boolean needsRepair;
  private final double price;

  /** What became of a visit. Either side is null for one that was added or dropped. */
  public record Change(int site, @Nullable Visit before, @Nullable Visit after) {
    /** Whether it has the same truck and day in both plans. */
    public boolean isKept() {
      return before != null && after != null && keeps(after, before);
    }
  }

  /** Of a plan, which may be empty or break rules, the stops that are still to come. */
  public EarlierPlan(TimedInstance instance, List<Visit> plan) {
    this.instance = instance;
    double slack = instance.timeRounding();
    stops =
        plan.stream()
            .filter(visit -> visit.time() >= instance.rules().start() - slack)
            .filter(visit -> visit.time() < instance.rules().horizon() || !isDelivery(visit))
            .toList();
    bySite = deliveriesBySite(stops);
    lastDay = stops.stream().filter(this::isDelivery).mapToInt(EarlierPlan::day).max().orElse(-1);
    if (bySite.isEmpty()) {
      needsRepair = false;
      price = 0;
      return;
    }
    TimedChecker checker = new TimedChecker(instance, stops);
    double least = Arrays.stream(Unavoidable.shortfalls(instance)).sum();
    needsRepair =
        !checker.verdict().isFeasible() || checker.verdict().shortfall() > least * (1 + ROUNDING);
    double cost =
        instance.rules().criterion().countsOnlyDistance() ? checker.distance() : checker.cost();
    double usual = needsRepair ? USUAL_PRICE * Math.max(0, cost) / checker.deliveries() : 0;
    price = Double.isNaN(instance.rules().changeCost()) ? usual : instance.rules().changeCost();
  }

  /** Its stops, each truck's in the order driven. */
  public List<Visit> stops() {
    return stops;
  }

  /** Its deliveries to a customer, by time. */
  public List<Visit> deliveriesTo(int site) {
    return bySite.getOrDefault(site, List.of());
  }

  /** The day of its last delivery. */
  public int lastDay() {
    return lastDay;
  }

  /** Whether it now breaks a rule or lacks stock that it need not lack. */
  public boolean needsRepair() {
    return needsRepair;
  }

  /** What a change costs. */
  public double price() {
    return price;
  }

  /** What becomes of each visit under another plan, by customer. */
  public List<Change> compare(List<Visit> plan) {
    Map<Integer, List<Visit>> others = deliveriesBySite(plan);
    List<Change> changes = new ArrayList<>();
    for (int site = 0; site < instance.sites().size(); site++) {
      List<Visit> before = new ArrayList<>(deliveriesTo(site));
      List<Visit> after = new ArrayList<>();
      for (Visit visit : others.getOrDefault(site, List.of())) {
        Optional<Visit> kept = before.stream().filter(old -> keeps(visit, old)).findFirst();
        if (kept.isPresent()) {
          before.remove(kept.get());
          changes.add(new Change(site, kept.get(), visit));
        } else if (day(visit) <= lastDay) {
          after.add(visit);
        }
      }
      for (int rank = 0; rank < Math.max(before.size(), after.size()); rank++) {
        changes.add(new Change(site, at(before, rank), at(after, rank)));
      }
    }
    return changes;
  }

  /** What the changes cost that another plan makes. */
  public double costOfChanges(List<Visit> plan) {
    return price == 0 ? 0 : price * compare(plan).stream().filter(each -> !each.isKept()).count();
  }

  private static boolean keeps(Visit visit, Visit old) {
    return visit.truck() == old.truck() && day(visit) == day(old);
  }

  private static int day(Visit visit) {
    return Dates.dayOf(visit.time());
  }

  private static @Nullable Visit at(List<Visit> visits, int rank) {
    return rank < visits.size() ? visits.get(rank) : null;
  }

  private boolean isDelivery(Visit visit) {
    return instance.site(visit.site()).isCustomer();
  }

  private Map<Integer, List<Visit>> deliveriesBySite(List<Visit> plan) {
    return plan.stream()
        .filter(this::isDelivery)
        .sorted(Comparator.comparingDouble(Visit::time))
        .collect(Collectors.groupingBy(Visit::site));
  }
}
