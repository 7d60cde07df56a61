package io.forager.roads;

import io.forager.core.table.ReadOptions;
import io.forager.core.testing.Mutations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlacesFuzzTest {
  @Test
  void damagedPlacesAreReadOrRefusedAsBadInput(@TempDir Path folder) throws IOException {
    Mutations.tryOn(
        Map.of(
            "depot.csv", "depot,lat,lon\nYard,42.56,1.59\n",
            "customers.csv",
                "name,weight,WKT\nInn,5,POINT (1.52 42.51)\nFarm,2,POINT (1.58 42.53)\n"),
        folder,
        input -> RoadFiles.readPlaces(input, ReadOptions.defaults()));
  }
}
