package io.forager.networkdesign;

import io.forager.core.table.Table;
import io.forager.networkdesign.internal.format.SavedLink;
import io.forager.networkdesign.internal.model.Road;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The link flows of an earlier run, which may have been on another network. Immutable. */
public final class SavedRun {
  private final List<SavedLink> links;

  SavedRun(List<SavedLink> links) {
    this.links = links;
  }

  /**
   * The table {@code difference}: each link's flow and time in this run and in a later one, and the
   * change. Links are matched by their ends, and parallel ones by id. One that only this run has
   * comes last; {@code found_in} says {@code both}, {@code after} or {@code before}.
   */
  public Table difference(Flows later) {
    Table.Builder table =
        Table.builder(
            "difference",
            "link",
            "from",
            "to",
            "flow_before",
            "flow",
            "flow_change",
            "time_before",
            "time",
            "time_change",
            "found_in");
    List<Road> roads = later.network.roads;
    Map<List<String>, List<SavedLink>> unmatched = new LinkedHashMap<>();
    links.forEach(
        link ->
            unmatched
                .computeIfAbsent(List.of(link.from(), link.to()), ends -> new ArrayList<>())
                .add(link));
    Map<Integer, SavedLink> matches = new HashMap<>();
    for (boolean byId : new boolean[] {true, false}) {
      for (int link = 0; link < roads.size(); link++) {
        Road road = roads.get(link);
        List<SavedLink> parallel =
            unmatched.getOrDefault(List.of(road.from(), road.to()), List.of());
        int match = byId ? parallel.stream().map(SavedLink::id).toList().indexOf(road.id()) : 0;
        if (match >= 0 && !parallel.isEmpty() && !matches.containsKey(link)) {
          matches.put(link, parallel.remove(match));
        }
      }
    }
    for (int link = 0; link < roads.size(); link++) {
      Road road = roads.get(link);
      SavedLink now =
          new SavedLink(road.id(), road.from(), road.to(), later.flow(link), later.time(link));
      addRow(
          table,
          matches.getOrDefault(link, absent(now)),
          now,
          matches.containsKey(link) ? "both" : "after");
    }
    unmatched.values().stream()
        .flatMap(List::stream)
        .forEach(gone -> addRow(table, gone, absent(gone), "before"));
    return table.build();
  }

  private static SavedLink absent(SavedLink link) {
    return new SavedLink(link.id(), link.from(), link.to(), 0, Double.NaN);
  }

  private static void addRow(
      Table.Builder table, SavedLink before, SavedLink after, String foundIn) {
    table.row(
        after.id(),
        after.from(),
        after.to(),
        before.flow(),
        after.flow(),
        after.flow() - before.flow(),
        known(before.time()),
        known(after.time()),
        known(after.time() - before.time()),
        foundIn);
  }

  private static @Nullable Double known(double time) {
    return Double.isFinite(time) ? time : null;
  }
}
