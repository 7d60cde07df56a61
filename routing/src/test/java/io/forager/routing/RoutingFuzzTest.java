package io.forager.routing;

import io.forager.core.table.ReadOptions;
import io.forager.core.testing.BenchmarkData;
import io.forager.core.testing.Mutations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoutingFuzzTest {
  @TempDir Path folder;

  private static Map<String, String> files(Map<String, String> changes) {
    Map<String, String> files = new HashMap<>();
    ExportsTest.FARM.forEach((name, rows) -> files.put(name + ".csv", rows.replace('|', '\n')));
    changes.forEach((name, rows) -> files.put(name + ".csv", rows.replace('|', '\n')));
    return files;
  }

  private static void read(Path problem, Path plan) {
    if (RoutingFiles.isDaily(problem, ReadOptions.defaults())) {
      DailyRoutingProblem daily = DailyRoutingFiles.read(problem).build();
      daily.check(DailyRoutingFiles.readPlan(daily, plan));
    } else {
      RoutingProblem timed = RoutingFiles.read(problem).build();
      timed.check(RoutingFiles.readPlan(timed, plan));
    }
  }

  @Test
  void damagedTablesAreReadOrRefusedAsBadInput() throws IOException {
    Map<String, String> timed =
        Map.of(
            "trucks",
                "truck,capacity (l),shift start,shift end,load,free at|T,12000,6:00,18:00,50%,1",
            "use", "customer,from,to,use (l/d)|Farm,10,2027-03-02,5",
            "hours", "customer,date,opens,closes|Farm,2,8:00,17:00",
            "pins", "truck,customer,time,quantity|T,Farm,33,100",
            "distances", "km,D,Farm|D,0,50|Farm,,0",
            "stops", "vehicle,sequence,customer,quantity,time|T,1,Farm,100,33");
    Map<String, String> daily =
        Map.of(
            "settings", "setting,value|days,3|start,2027-03-01",
            "use", "customer,from,to,use|Farm,2,2027-03-02,5",
            "stops", "day,vehicle,sequence,customer,quantity|2,T,1,Farm,100");
    Mutations.tryOn(files(timed), folder, input -> read(input, input));
    Mutations.tryOn(files(daily), folder, input -> read(input, input));
  }

  @Test
  void soAreTheFleetsTablesAndAPlanWithoutTimes() throws IOException {
    Map<String, String> files = new HashMap<>();
    for (String table : FleetTablesTest.WEEK) {
      files.put(table.split("=")[0] + ".csv", table.split("=")[1].replace('|', '\n'));
    }
    files.put("stops.csv", "truck,customer,date,clock,quantity\nT1,School,2,,\nT1,Farm,2,11:00,50");
    Mutations.tryOn(files, folder, input -> read(input, input));
  }

  @Test
  void soIsXml() throws IOException {
    Mutations.tryOn(
        Map.of("problem", RoadefTest.TINY, "plan", RoadefTest.solution("0 1 10 -50|200 2 210 30")),
        folder,
        input -> read(input.resolve("problem"), input.resolve("plan")));
  }

  @Test
  void soAreTheBenchmarkFormats() throws IOException {
    Mutations.tryOn(
        Map.of(
            "problem", Files.readString(BenchmarkData.path("routing/format/S_abs5n5_test.dat")),
            "plan", Files.readString(BenchmarkData.path("routing/format/out_S_abs5n5_test.txt"))),
        folder,
        input -> read(input.resolve("problem"), input.resolve("plan")));
    String cirp =
        BenchmarkData.rows("routing/reference.csv").stream()
            .map(row -> row.get("file"))
            .filter(file -> file.contains("cirp"))
            .findFirst()
            .orElseThrow();
    Mutations.tryOn(
        "problem",
        Files.readString(BenchmarkData.path("routing/" + cirp)),
        folder,
        file -> RoutingFiles.read(file).build());
  }
}
