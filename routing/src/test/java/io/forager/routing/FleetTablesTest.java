package io.forager.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.forager.core.InputException;
import io.forager.core.Result;
import io.forager.core.Verdict;
import io.forager.core.table.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drivers, sources, orders and breaks as tables, and plans with dates. */
class FleetTablesTest {
  static final String[] WEEK = {
    "settings=setting,value|start,2027-03-01|horizon,2027-03-08|speed,50|time step,1 min"
        + "|quantity step,10|goal,cost-per-unit|change cost,20",
    "depot=depot,x,y|Garage,0,0",
    "sources=source,x,y,loading time (min)|Port,0,25,30",
    "customers=customer,x,y,tank,stock,use,stop cost,trucks,opens,closes,break start,break end"
        + "|Farm,50,0,9000,4000,50,5,T1; T2,8:00,17:00,12:00,13:00",
    "orders=customer,x,y,quantity,earliest,latest|School,25,0,2000,2027-03-02 09:00,2027-03-03",
    "trucks=truck,capacity,fixed cost,cost per"
        + " km,load|T1,12000,40,2,50%|T2,9000,40,1,0|T3,900,0,1,",
    "drivers=driver,trucks,longest driving time,rest,hourly cost|Ann,T1,9,11,30|Bo,,9,11,20",
    "shifts=driver,weekday,shift start,shift end,break start,break end"
        + "|Ann,Mon-Fri,6:00,16:00,10:00,10:30|Bo,Sat,8:00,14:00,,"
  };

  @TempDir Path folder;

  private RoutingProblem read(String... changes) throws IOException {
    Tables.write(folder.resolve("in"), WEEK);
    return RoutingFiles.read(Tables.write(folder.resolve("in"), changes)).build();
  }

  private Schedule plan(RoutingProblem problem, String stops) throws IOException {
    return RoutingFiles.readPlan(problem, Tables.write(folder.resolve("plan"), "stops=" + stops));
  }

  @Test
  void aHandMadeOrderOfStopsGetsItsTimesDriverAndQuantities() throws IOException {
    RoutingProblem problem = read();
    Schedule plan =
        plan(problem, "truck,customer,date|T1,School,2027-03-02|T1,Farm,|T1,Port,2027-03-04");

    assertThat(problem.reading().warnings()).isEmpty();
    assertThat(problem.check(plan).violations()).isEmpty();
    assertThat(plan.stops())
        .extracting(Stop::site, Stop::time, Stop::quantity, Stop::load)
        .containsExactly(
            tuple("School", 33.0, 2000.0, 4000.0),
            tuple("Farm", 33.5, 4000.0, 0.0),
            tuple("Garage", 35.0, 0.0, 0.0),
            tuple("Port", 78.5, 0.0, 12_000.0));
    assertThat(problem.figures(plan).cost()).isEqualTo(40 + 2 * 150 + 5 + 30 * (2 + 1.5));
    assertThat(Tables.named(RoutingFiles.tables(problem, plan), "trips").toCsv().lines())
        .containsExactly(
            "vehicle,trip,driver,departure,load,deliveries,quantity,return,distance,departure_at,"
                + "return_at",
            "T1,1,Ann,32.5,6000,2,6000,35,100,2027-03-02 08:30,2027-03-02 11:00",
            "T1,2,Ann,78,0,0,0,79.5,50,2027-03-04 06:00,2027-03-04 07:30");
    assertThat(RoutingFiles.driverSheets(problem, plan).get("Ann").column("task"))
        .containsExactly(
            "Set out", "Deliver", "Deliver", "Break", "Return", "Set out", "Load", "Return");
  }

  @Test
  void aStopThatMissesItsDateIsNamed() throws IOException {
    RoutingProblem problem = read();
    Path mine =
        Tables.write(folder.resolve("mine"), "stops=truck,customer,date|T1,School,2027-03-01");
    List<String> warnings = new ArrayList<>();
    RoutingFiles.readPlan(
        problem, mine, ReadOptions.builder().warningListener(warnings::add).build());
    assertThat(warnings).singleElement().asString().contains("after their date", "'School' at 33");
  }

  @ParameterizedTest
  @CsvSource({
    "weekdays,8:00,16:00,true,false",
    "Weekends,8:00,16:00,false,true",
    ",6:00,6:00,true,true"
  })
  void aDriverWorksOnTheDaysThatTheRowNames(
      String days, String from, String to, boolean onFriday, boolean onSunday) throws IOException {
    RoutingProblem problem =
        read(
            "drivers=driver,weekday,shift start,shift end|Ann,%s,%s,%s|Bo,Mon,8,9"
                .formatted(days == null ? "" : days, from, to),
            "shifts=driver,weekday,shift start,shift end|Bo,Tue,8,9");
    String stop = "truck,customer,time,quantity|T1,Farm,2027-03-0%d 11:00,10";
    assertThat(problem.check(plan(problem, stop.formatted(5))).isFeasible()).isEqualTo(onFriday);
    assertThat(problem.check(plan(problem, stop.formatted(7))).isFeasible()).isEqualTo(onSunday);
  }

  @Test
  void aBreakBetweenTwoTripsIsOnTheSheet() throws IOException {
    RoutingProblem problem = read();
    Schedule plan =
        plan(problem, "truck,customer,time,quantity|T1,Farm,8,10|T1,Garage,9,0|T1,Farm,14,10");
    assertThat(RoutingFiles.driverSheets(problem, plan).get("Ann").column("task"))
        .containsExactly("Set out", "Deliver", "Return", "Break", "Set out", "Deliver", "Return");
  }

  @Test
  void aPlanFoundReadsBackFromItsTable() throws IOException {
    RoutingProblem problem = read();
    Result<Schedule> result = RoutingSolvers.standard().solve(problem);
    Path saved = folder.resolve("saved");
    RoutingFiles.tables(problem, result.solution())
        .forEach(table -> table.writeCsv(saved.resolve(table.name() + ".csv")));

    assertThat(result.shortfall()).isZero();
    assertThat(RoutingFiles.readPlan(problem, saved)).isEqualTo(result.solution());
  }

  @ParameterizedTest
  @CsvSource({
    "2027-03-01 11:59,",
    "2027-03-01 12:30,closed",
    "2027-03-01 10:15,in a break",
    "2027-03-06 09:00,",
    "2027-03-07 09:00,within no shift"
  })
  void hoursBreaksAndWeekdaysHold(String time, String rule) throws IOException {
    RoutingProblem problem = read();
    Verdict verdict =
        problem.check(plan(problem, "truck,customer,time,quantity|T1,Farm," + time + ",10"));
    if (rule == null) {
      assertThat(verdict.violations()).isEmpty();
    } else {
      assertThat(verdict.violations())
          .anyMatch(line -> line.contains(rule) && line.contains("2027"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "trucks=truck,capacity,cost (EUR/km)|T1,9000,2.5|T2,1,1 # 285",
        "trucks=truck,capacity,distance cost|T1,9000,2.5|T2,1,1 # 285",
        "trucks=truck,capacity,fixed cost,cost per km|T1,9000,7,2.5|T2,1,1,1 # 292"
      })
  void aCostPerKilometreIsReadInItsSpellings(String trucks, double cost) throws IOException {
    RoutingProblem problem =
        read(
            trucks,
            "drivers=driver,weekday,shift start,shift end,cost per"
                + " hour|Ann,Mon,6,16,15|Bo,Tue,6,9,0");
    assertThat(problem.figures(plan(problem, "truck,customer,time,quantity|T1,Farm,8,10")).cost())
        .isEqualTo(cost);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "drivers=driver,trucks,rest|Ann,T11,1|Bo,,1 # unknown truck 'T11'",
        "shifts=driver,shift start,shift end,break start,break end|Ann,6,12,13,14 # does not lie",
        "shifts=driver,shift start,shift end,break start|Ann,6,12,8 # both its start and its end",
        "shifts=truck,driver,shift start,shift end|T1,Ann,6,12 # stands beside a truck",
        "orders=customer,quantity|Fram,500 # Farm",
        "orders=customer,quantity,earliest,latest|Farm,500,30,20 # before it starts",
        "orders=customer,quantity,product|Farm,5,diesel|Farm,5,petrol # one product at a time",
        "sources=source,x,y,fuel|Port,1,1,diesel|Rail,2,2,petrol # one product at a time",
        "drivers=driver,weekday,rest|Ann,Mon-Fir,11|Bo,,11 # 'Mon-Fir' names no days",
        "drivers=driver,rest|Ann,11|Bo,11|Ann,9 # further hours in the table shifts",
        "drivers=driver,shift start,shift end|Ann,6,12|Bo,, # two shifts of driver 'Ann' start at"
            + " 6",
        "pins=truck,customer,time,quantity|T1,Port,9,10 # is a source"
      })
  void badInputIsNamed(String table, String message) {
    assertThatThrownBy(() -> read(table))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "settings=setting,value|start,2027-03-01|horizon,168|speed,50|time step,5 # taken as hours",
        "drivers=driver,rest|Ann,660|Bo,660 # taken as hours",
        "hours=customer,weekday,opens,closes|Farm,Mon-Fir,8,9 # 'Mon-Fir' names no days",
        "orders=customer,quantity,earliest|Farm,500,2027-03-09 # left to a later plan",
        "sources=source,x,y,opens|Port,0,25,6 # never closes"
      })
  void aDoubtIsAWarning(String table, String warning) throws IOException {
    assertThat(read(table).reading().warnings()).anyMatch(line -> line.contains(warning));
  }
}
