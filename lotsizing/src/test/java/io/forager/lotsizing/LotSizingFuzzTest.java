package io.forager.lotsizing;

import io.forager.core.table.ReadOptions;
import io.forager.core.testing.BenchmarkData;
import io.forager.core.testing.Mutations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LotSizingFuzzTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "product,site,Jan,Feb,Mar,Q1,note|bolt,B,1,2,3,6,x",
        "product,site,year,month,qty|bolt,B,2027,Jan,1|bolt,B,2028,Feb,1",
        "product,site,period,qty|bolt,B,Jan,1|bolt,B,W3,1|bolt,B,2027-01-04 08:00,1"
      })
  void damagedTablesAreReadOrRefusedAsBadInput(String demand) throws IOException {
    Mutations.tryOn(
        Map.of(
            "demand.csv", demand.replace('|', '\n'),
            "products.csv",
                "product,plant,period,unit_cost,unit_time (min),holding_cost\n"
                    + "bolt,A,,5,1,1\n"
                    + "bolt,A,Jan,,2,\n",
            "capacity.csv", "plant,capacity (h)\nA,8\n",
            "lanes.csv", "from,to,unit_cost,fixed_cost\nA,B,1,5\n",
            "stock.csv", "product,site,on hand\nbolt,B,1\n",
            "settings.csv", "setting,value\nbalance,20%\nperiod_length,2 weeks\n",
            "production.csv", "product,plant,period,quantity\nbolt,A,Jan,5\n"),
        folder,
        input -> {
          LotSizingProblem problem = LotSizingFiles.read(input).build();
          problem.check(LotSizingFiles.readPlan(problem, input));
        });
  }

  @Test
  void soAreAFactorysTablesAndItsPlan() throws IOException {
    Map<String, String> files = new TreeMap<>();
    FactoryFilesTest.WORKS.forEach(
        (name, rows) -> files.put(name + ".csv", rows.replace('|', '\n')));
    files.put("lanes.csv", "from,to,unit_cost,lead_time (days),shared_cost\nplant,shop,1,9,50\n");
    files.put("demand.csv", "product,site,W1,W2,W3,W4\nbike,shop,0,0,70,20\n");
    files.put("receipts.csv", "product,site,period,quantity\nwheel,plant,W2,15\n");
    files.put(
        "production.csv",
        "product,plant,resource,period,quantity,released\nbike,plant,line,W1,35,yes\n");
    files.put("setups.csv", "product,plant,resource,period,carried_in\nbike,plant,line,W2,yes\n");
    files.put("load.csv", "period\nW0\nW1\nW2\n");
    Mutations.tryOn(
        files,
        folder,
        input -> {
          LotSizingProblem problem = LotSizingFiles.read(input).build();
          problem.check(LotSizingFiles.readPlan(problem, input));
          problem.check(LotSizingFiles.readEarlierPlan(problem, input, ReadOptions.defaults()));
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"trigeiro/X11117A", "multiplant/NBA012225_0.dat"})
  void soAreTheBenchmarkFormats(String file) throws IOException {
    Mutations.tryOn(
        "input",
        Files.readString(BenchmarkData.path("lotsizing/" + file)),
        folder,
        input -> LotSizingFiles.read(input).build());
  }
}
