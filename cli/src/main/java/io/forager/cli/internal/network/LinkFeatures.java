package io.forager.cli.internal.network;

import io.forager.cli.internal.frame.GeoJson;
import io.forager.cli.internal.frame.Tables;
import io.forager.core.internal.check.Words;
import io.forager.core.table.Table;
import io.forager.networkdesign.AssignmentProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A table of links as lines on the map. */
final class LinkFeatures {
  private LinkFeatures() {}

  /** A link with an end that has no position is left out, and the warning says so. */
  static GeoJson of(AssignmentProblem network, List<Table> tables, Consumer<String> warn) {
    Table links = Tables.named(tables, "links");
    List<@Nullable Object> ids = links.column("link");
    GeoJson features = new GeoJson();
    List<String> unplaced = new ArrayList<>();
    for (int row = 0; row < ids.size(); row++) {
      String id = String.valueOf(ids.get(row));
      Map<String, @Nullable Object> properties = GeoJson.properties(links, row);
      network
          .line(network.linkIndex(id))
          .ifPresentOrElse(line -> features.line("link", properties, line), () -> unplaced.add(id));
    }
    if (!unplaced.isEmpty()) {
      warn.accept(
          "the GeoJSON lacks the links " + Words.list(unplaced) + "; give their nodes a position");
    }
    return features;
  }
}
