package io.forager.cli.internal.frame;

import io.forager.core.InputException;
import io.forager.core.internal.output.WholeFile;
import io.forager.core.table.Table;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * A solving command whose plans lie on a map, and can be written as GeoJSON.
 *
 * @param <P> the problem
 * @param <S> its solution
 */
public abstract class MappedCommand<P, S> extends SolvingCommand<P, S> {
  @Option(
      names = "--geojson",
      paramLabel = "FILE",
      order = 151,
      description = "Write the plan as GeoJSON, for a GIS.")
  private @Nullable Path geoJson;

  /** Whether every place has a longitude and a latitude. */
  protected abstract boolean isOnTheGlobe(P problem);

  /** A feasible plan as features, given its tables. */
  protected abstract GeoJson features(P problem, S plan, List<Table> tables);

  @Override
  final void prepareExport(P problem) {
    if (geoJson == null) {
      return;
    }
    requireSafe("--geojson", geoJson);
    if (!isOnTheGlobe(problem)) {
      throw new InputException(
          "--geojson needs a longitude and a latitude for every place, and this problem lacks them;"
              + " give the columns lat and lon, or leave the flag out");
    }
  }

  @Override
  final void export(P problem, S plan, List<Table> tables) {
    if (geoJson != null) {

      WholeFile.write(geoJson, features(problem, plan, tables).text());
      wrote(geoJson);
    }
  }
}
