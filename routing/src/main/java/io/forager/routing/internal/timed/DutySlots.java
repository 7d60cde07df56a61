package io.forager.routing.internal.timed;

import io.forager.routing.internal.model.Driver;
import io.forager.routing.internal.model.Shift;
import io.forager.routing.internal.model.Steps;
import io.forager.routing.internal.model.TimedInstance;
import io.forager.routing.internal.model.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out the slots in which a search can put duties. */
final class DutySlots {
  /**
   * Each pairing of a driver's shift with a truck slows every step, so about this many are kept.
   */
  private static final int MOST_PAIRINGS = 600;

  private static final int LEAST_CHOICES = 2;
  private static final int MOST_SLOTS_IN_A_SHIFT = 200;

  private final TimedInstance instance;

  /** A slot before it is linked. */
  private record Opening(Shift shift, double lastDeparture) {}

  private DutySlots(TimedInstance instance) {
    this.instance = instance;
  }

  /** The slots in order of time. They have room for the pins and for the drivers of these stops. */
  static List<DutySlot> of(TimedInstance instance, List<Visit> wanted) {
    DutySlots layout = new DutySlots(instance);
    List<Shift> shifts =
        IntStream.range(0, instance.trucks().size())
            .boxed()
            .flatMap(truck -> Shift.allOf(instance, truck).stream())
            .sorted(Comparator.comparingDouble(Shift::from))
            .toList();
    return layout.linked(
        (instance.hasDrivers() ? layout.fewerPairings(shifts, wanted) : shifts)
            .stream()
                .flatMap(layout::openings)
                .sorted(
                    Comparator.comparing((Opening opening) -> !opening.shift().away())
                        .thenComparingDouble(opening -> opening.shift().from()))
                .toList());
  }

  /** Gives each driver's shift the truck that is free soonest, and a few others in rotation. */
  private List<Shift> fewerPairings(List<Shift> shifts, List<Visit> wanted) {
    Map<List<Integer>, List<Shift>> byDriverShift =
        shifts.stream()
            .collect(
                Collectors.groupingBy(
                    shift -> List.of(shift.driver(), shift.driverShift()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    int choices = Math.max(LEAST_CHOICES, MOST_PAIRINGS / Math.max(1, byDriverShift.size()));
    Map<Integer, List<Visit>> wantedByTruck =
        Stream.concat(instance.pins().stream(), wanted.stream())
            .collect(Collectors.groupingBy(Visit::truck));
    double[] bookedUntil = new double[instance.trucks().size()];
    List<Shift> kept = new ArrayList<>();
    for (List<Shift> options : byDriverShift.values()) {
      Shift first =
          Collections.min(
              options,
              Comparator.comparingDouble(
                      (Shift shift) -> Math.max(shift.from(), bookedUntil[shift.truck()]))
                  // Among equals, a driver keeps to one truck from day to day.
                  .thenComparingInt(
                      shift -> Math.floorMod(shift.truck() - shift.driver(), bookedUntil.length)));
      List<Integer> trucks = options.stream().map(Shift::truck).distinct().toList();
      Set<Integer> chosen = new HashSet<>(Set.of(first.truck()));
      for (int turn = 0; chosen.size() < Math.min(choices, trucks.size()); turn++) {
        chosen.add(trucks.get((kept.size() + turn) % trucks.size()));
      }
      for (Shift shift : options) {
        if (shift.truck() == first.truck()) {
          bookedUntil[shift.truck()] = Math.max(bookedUntil[shift.truck()], shift.to());
        }
        if (shift.away()
            || chosen.contains(shift.truck())
            || holdsAny(shift, wantedByTruck.getOrDefault(shift.truck(), List.of()))) {
          kept.add(shift);
        }
      }
    }
    return kept;
  }

  private static boolean holdsAny(Shift shift, List<Visit> stops) {
    return stops.stream()
        .anyMatch(
            stop ->
                (stop.driver() == shift.driver() || stop.driver() == Visit.ANY_DRIVER)
                    && stop.time() >= shift.from()
                    && stop.time() <= shift.to());
  }

  /**
   * A shift that is long enough for a rest holds several duties. Two of them set out at least a
   * rest apart, so each gets a part of that length to do so in.
   */
  private Stream<Opening> openings(Shift shift) {
    Driver driver = instance.drivers().get(shift.driver());
    Steps steps = instance.rules().steps();
    double length = Math.min(shift.to(), instance.rules().horizon()) - shift.from();
    double work = Math.min(driver.longestDriving(), 2 * driver.rest());
    boolean splits =
        !shift.away()
            && driver.rest() > 0
            && driver.countsDuties()
            && length > driver.rest() + work;
    double spacing = steps.timeUp(Math.max(driver.rest(), length / MOST_SLOTS_IN_A_SHIFT));
    int count = splits ? (int) Math.ceil(length / spacing) : 1;
    return IntStream.range(0, count)
        .mapToObj(
            part -> {
              double from = part == 0 ? shift.from() : shift.from() + part * spacing;
              double last = part + 1 < count ? from + spacing : Double.POSITIVE_INFINITY;
              return new Opening(
                  shift.between(from, steps.timeDown(shift.to())), shift.away() ? from : last);
            });
  }

  private List<DutySlot> linked(List<Opening> openings) {
    List<Set<Integer>> earlier = emptySets(openings.size());
    List<Set<Integer>> later = emptySets(openings.size());
    int[] previous = new int[openings.size()];
    int[] next = new int[openings.size()];
    Arrays.fill(next, DutySlot.NONE);
    Map<Integer, List<Integer>> byTruck = new HashMap<>();
    Map<Integer, List<Integer>> byDriver = new HashMap<>();
    for (int slot = 0; slot < openings.size(); slot++) {
      Shift shift = openings.get(slot).shift();
      List<Integer> ofTruck = byTruck.computeIfAbsent(shift.truck(), truck -> new ArrayList<>());
      List<Integer> ofDriver = byDriver.computeIfAbsent(shift.driver(), any -> new ArrayList<>());
      previous[slot] = ofTruck.isEmpty() ? DutySlot.NONE : ofTruck.get(ofTruck.size() - 1);
      if (previous[slot] != DutySlot.NONE) {
        next[previous[slot]] = slot;
      }
      for (List<Integer> others : List.of(ofTruck, ofDriver)) {
        for (int other : others) {
          if (canDelay(openings.get(other).shift(), shift)) {
            earlier.get(slot).add(other);
            later.get(other).add(slot);
          }
        }
        others.add(slot);
      }
    }
    return IntStream.range(0, openings.size())
        .mapToObj(
            slot ->
                new DutySlot(
                    openings.get(slot).shift(),
                    openings.get(slot).lastDeparture(),
                    toArray(earlier.get(slot)),
                    toArray(later.get(slot)),
                    previous[slot],
                    next[slot]))
        .toList();
  }

  private boolean canDelay(Shift first, Shift second) {
    Driver driver = instance.drivers().get(first.driver());
    double end = Math.max(first.from(), first.to());
    return (first.truck() == second.truck()
            && driver.breaks().after(end, instance.reloadTime()) > second.from())
        || (first.driver() == second.driver()
            && end + DutySlot.pause(driver, first, second) > second.from());
  }

  private static List<Set<Integer>> emptySets(int count) {
    return Stream.<Set<Integer>>generate(TreeSet::new).limit(count).toList();
  }

  private static int[] toArray(Set<Integer> slots) {
    return slots.stream().mapToInt(Integer::intValue).toArray();
  }
}
