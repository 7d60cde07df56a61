package io.forager.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.SolveOptions;
import io.forager.core.Verdict;
import io.forager.core.table.ReadOptions;
import io.forager.core.testing.BenchmarkData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutingFilesTest {
  @TempDir Path folder;

  private void write(String table, String rows) throws IOException {
    Files.writeString(folder.resolve(table + ".csv"), rows.replace('|', '\n'));
  }

  private void writeSmallProblem() throws IOException {
    write("settings", "setting,value|start,2027-03-01 06:00|horizon,2027-03-03 00:00|speed,10");
    write("depot", "id,x,y|D,0,0");
    write("customers", "Name;X;Y;Capacity;Level;Usage;Opens;Closes|007;10;0;40;30,5;1;8:00;9:30");
    write("trucks", "truck,capacity,shift start,shift end|T,50,6:00,14:00");
  }

  @Test
  void datesClockTimesAndMatricesAreRead() throws IOException {
    writeSmallProblem();
    write("distances", ",D,007|D,0,7|007,11,0");
    write("times", "from,to,time|D,007,2:30|007,D,1");
    RoutingProblem problem = RoutingFiles.read(folder).build();
    assertThat(problem.horizon()).isEqualTo(48);
    assertThat(problem.check(Schedule.builder().stop("T", "007", 32.5, 20).build()).toString())
        .isEqualTo(Verdict.of(18).toString());
    assertThat(problem.check(Schedule.builder().stop("T", "007", 32.25, 20).build()).violations())
        .singleElement()
        .asString()
        .contains("before 32.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "customers # id,x,y,tank,stock,use|A,1,1,10,12,1 # is 12, above its tank of 10",
        "customers # id,x,y,tank,stock,use,opens,closes|A,1,1,10,2,1,8:00,5:00 # end at 5, before"
            + " they start at 8",
        "customers # id,x,y,tank,stock,use,opens,closes|A,1,1,10,2,1,480,1020 # repeat every 24"
            + " hours",
        "customers # id,x,y,tank,stock,use,product|A,1,1,10,2,1,diesel|A,1,1,10,2,1,petrol # one"
            + " product at a time",
        "customers # id,lat,lon,tank,stock,use|A,1,1,10,2,1 # every site x and y",
        "trucks # truck,capacity (kg),load (l)|T,50,3 # do not convert",
        "use # customer,from,to,use|007,5,9,1|007,8,,2 # overlaps",
        "customers # id,x,y,tank,stock,use,fuel type|A,1,1,9,2,1,a|B,1,1,9,2,1,b # second product",
        "distances # from,to,distance|D,007,1|007,D,NA # no route from '007' to 'D'",
        "customers # id,x,y,tank,level (cm),use|A,1,1,900,80,1 # is a height",
        "trucks # truck,capacity,count|T,50,3 # its own row",
        "use # customer,from,use|007,5,1|007,5:00,2 # second row",
        "trucks # truck,capacity,compartments|T,50,3 # only one product",
        "settings # setting,value|horizon,9|speed,0 # the speed is 0",
        "settings # setting,value|horizon,9|sped,5 # speed",
        "distances # from,to,distance|D,D,0 # missing from the matrix"
      })
  void badInputIsNamed(String table, String rows, String message) throws IOException {
    writeSmallProblem();
    write(table, rows);
    assertThatThrownBy(() -> RoutingFiles.read(folder).build())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void tablesByDayAreSolvedAndThePlanReadsBack() throws IOException {
    writeSmallProblem();
    write("settings", "setting,value|days,3|start,2027-03-01");
    write("customers", "id,x,y,tank,stock,use,holding cost|A,3,4,20,5,5,1");
    write("use", "customer,from,use|A,2027-03-03,2");
    List<String> warnings = new ArrayList<>();
    DailyRoutingProblem problem =
        DailyRoutingFiles.read(folder, ReadOptions.builder().warningListener(warnings::add).build())
            .build();
    assertThat(warnings)
        .hasSize(2)
        .allMatch(line -> line.contains("a plan by day does not keep it"));
    Result<Schedule> result = DailyRoutingSolvers.standard().solve(problem);
    assertThat(result.solution()).isEqualTo(Schedule.builder().stop("T", "A", 2, 7).build());
    assertThat(result.objective()).isEqualTo(12);
    DailyRoutingFiles.tables(problem, result.solution())
        .get(0)
        .writeCsv(folder.resolve("plan/stops.csv"));
    assertThat(DailyRoutingFiles.readPlan(problem, folder.resolve("plan")))
        .isEqualTo(result.solution());
  }

  @Test
  void theChallengesSampleIsPricedAndWrittenAsPublished() throws IOException {
    DailyRoutingProblem problem =
        DailyRoutingFiles.read(BenchmarkData.path("routing/format/S_abs5n5_test.dat")).build();
    Path sample = BenchmarkData.path("routing/format/out_S_abs5n5_test.txt");
    Schedule plan = DailyRoutingFiles.readPlan(problem, sample);
    assertThat(problem.check(plan).violations()).isEmpty();
    assertThat(problem.check(plan).objective()).isCloseTo(1609.84, within(1e-9));
    assertThat(
            DailyRoutingFiles.dimacsSolution(
                    problem, plan, "Intel Core i3-6300 @ 3.80GHz", Duration.ofMillis(58_230))
                .strip())
        .isEqualTo(Files.readString(sample).strip());
  }

  @Test
  void ofADimacsLogWithCommentsTheBestSolutionIsRead() throws IOException {
    DailyRoutingProblem problem =
        DailyRoutingFiles.read(BenchmarkData.path("routing/format/S_abs5n5_test.dat")).build();
    Path sample = BenchmarkData.path("routing/format/out_S_abs5n5_test.txt");
    String good = Files.readString(sample).replace("Day 2\n", "Day 2 # busy\n# Route 9\n");
    String commented = "solver 1.0\n# found\n" + good + good.replace("0 - 4 ( 81 ) - 0", "0 - 0");
    assertThat(
            DailyRoutingFiles.readPlan(problem, Files.writeString(folder.resolve("c"), commented)))
        .isEqualTo(DailyRoutingFiles.readPlan(problem, sample));
  }

  @Test
  void publicFilesAreSolvedWithinTheirBounds() {
    SolveOptions options = SolveOptions.builder().evaluationLimit(20_000).build();
    for (Map<String, String> row : BenchmarkData.rows("routing/reference.csv")) {
      Path file = BenchmarkData.path("routing/" + row.get("file"));
      double bound = Double.parseDouble(row.get("lower_bound"));
      if (Integer.parseInt(row.get("customers")) > 10) {
        continue;
      }
      if (RoutingFiles.isDaily(file, ReadOptions.defaults())) {
        assertThat(
                DailyRoutingSolvers.standard()
                    .solve(DailyRoutingFiles.read(file).build(), options)
                    .objective())
            .isBetween(bound * 0.9999, bound * 1.01);
      } else {
        RoutingProblem problem = RoutingFiles.read(file).build();
        Result<Schedule> result = RoutingSolvers.standard().solve(problem, options);
        assertThat(result.shortfall()).isZero();
        assertThat(result.objective()).isGreaterThan(bound);
        assertThat(RoutingSolvers.rowEa().solve(problem).solution().stops()).isNotEmpty();
      }
    }
  }

  @Test
  void aDepotsStockAndHoursDrawWarningsInContinuousTime() throws IOException {
    writeSmallProblem();
    write("depot", "id,x,y,stock,opens,closes|D,0,0,5,8,17");
    List<String> warnings = new ArrayList<>();
    RoutingFiles.read(folder, ReadOptions.builder().warningListener(warnings::add).build());
    assertThat(warnings).hasSize(3).allMatch(warning -> warning.contains("is not read, so"));
  }
}
