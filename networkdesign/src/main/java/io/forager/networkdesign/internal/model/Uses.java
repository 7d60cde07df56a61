package io.forager.networkdesign.internal.model;

import io.forager.core.internal.text.Names;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * GMNS's uses: the kinds of traffic that a link or a turn is kept for, and groups of them. A
 * network that defines no group of a name has that of the specification's examples.
 */
public final class Uses {
  /** The use of a class whose own name is none. */
  static final String CAR = "car";

  private static final String ALL = "all";
  private static final String AUTO = "auto";
  private static final String LONE_DRIVER = "sov";
  private static final Set<String> WITHOUT_MOTOR =
      Set.of(
          "walk",
          "pedestrian",
          "foot",
          "bike",
          "bicycle",
          "rail",
          "railway",
          "parking",
          "shoulder",
          "none");
  private static final Pattern SEPARATOR = Pattern.compile("[,;|]");

  private final Map<String, Set<String>> groups =
      new HashMap<>(
          Map.of(AUTO, Set.of(CAR, "truck", "bus"), CAR, Set.of(LONE_DRIVER, "hov2", "hov3")));
  private final Map<String, Double> carEquivalents = new HashMap<>();

  /** The uses in a cell such as "WALK, BIKE". */
  public static Set<String> parse(String list) {
    return SEPARATOR
        .splitAsStream(list)
        .map(Names::key)
        .filter(use -> !use.isEmpty())
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Defines a group, whose members may be groups. */
  public void defineGroup(String group, Set<String> members) {
    groups.put(Names.key(group), members);
  }

  /** Defines a use, by the room that one of its vehicles takes. */
  public void define(String use, double cars) {
    carEquivalents.put(Names.key(use), cars);
  }

  /** The room that a vehicle of a defined use takes. */
  public Optional<Double> carEquivalents(String use) {
    return Optional.ofNullable(carEquivalents.get(Names.key(use)));
  }

  /** Whether a link that is kept for these uses is open to any motor vehicle. */
  public boolean includeMotors(Set<String> listed) {
    return listed.isEmpty()
        || expand(listed).stream()
            .anyMatch(
                use ->
                    !WITHOUT_MOTOR.contains(use) && (!groups.containsKey(use) || use.equals(CAR)));
  }

  /** Whether a link or a turn that is kept for these uses is open to this one. */
  boolean allow(Set<String> listed, String use) {
    if (listed.isEmpty() || listed.contains(use) || listed.contains(ALL)) {
      return true;
    }
    Set<String> allowed = expand(listed);
    return allowed.contains(use) || (use.equals(CAR) && allowed.contains(LONE_DRIVER));
  }

  /** The use of a vehicle class: its name if that is known as one, and else that of a car. */
  String useOf(String vehicleClass, Set<String> listedAnywhere) {
    Set<String> known = expand(listedAnywhere);
    known.addAll(expand(groups.keySet()));
    known.addAll(carEquivalents.keySet());
    known.remove(AUTO);
    return spellings(vehicleClass).stream().filter(known::contains).findFirst().orElse(CAR);
  }

  /** The uses that name a vehicle class, which may be in the plural. */
  static List<String> spellings(String vehicleClass) {
    String name = Names.key(vehicleClass);
    return List.of(name, name.replaceFirst("s$", ""), name.replaceFirst("es$", ""));
  }

  void addAll(Uses other) {
    groups.putAll(other.groups);
    carEquivalents.putAll(other.carEquivalents);
  }

  private Set<String> expand(Set<String> listed) {
    Set<String> all = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(listed);
    while (!pending.isEmpty()) {
      String use = pending.pop();
      if (all.add(use)) {
        pending.addAll(groups.getOrDefault(use, Set.of()));
      }
    }
    return all;
  }
}
