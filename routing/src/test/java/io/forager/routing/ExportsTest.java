package io.forager.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.Result;
import io.forager.core.SolveOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One farm, 50 km from the depot, in the many ways in which dispatchers' systems write it. */
class ExportsTest {
  static final Map<String, String> FARM =
      Map.of(
          "settings", "setting,value|start,2027-03-01|horizon,48|speed,50",
          "depot", "depot,x,y|D,0,0",
          "customers", "customer,x,y,tank,stock,use|Farm,30,40,9000,4000,150",
          "trucks", "truck,capacity|T,12000");

  @TempDir Path folder;

  private RoutingProblem read(String changes) throws IOException {
    write(changes);
    return RoutingFiles.read(folder).build();
  }

  /** Writes the farm with some tables replaced, given as name=rows and parted by ampersands. */
  private void write(String changes) throws IOException {
    Map<String, String> tables = new HashMap<>(FARM);
    for (String change : changes.split(" & ")) {
      tables.put(change.split("=")[0], change.split("=")[1]);
    }
    for (Map.Entry<String, String> table : tables.entrySet()) {
      Files.writeString(
          folder.resolve(table.getKey() + ".csv"), table.getValue().replace('|', '\n'));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "customers=customer,x,y,tank,stock,use (l/d)|Farm,30,40,9000,4000,3600 # 100 # 3200 # 1",
        "customers=customer,x,y,tank,level (%),use|Farm,30,40,8000,50,150 # 100 # 3200 # 1",
        "customers=customer,x,y,tank,stock,use|Farm,30,40,9000,90%,150 # 0 # 0 # 0",
        "customers=customer,x,y,tank,stock,use,opens,closes|Farm,30,40,9000,4000,150,00:00,00:00 #"
            + " 100 # 3200 # 1",
        "settings=setting,value|start,46447.25|horizon,46449.25|speed,50 # 100 # 3200 # 7",
        "settings=setting,value|start,2027-03-01T06:00:00Z|horizon,2027-03-03T07:00+01:00|speed,50"
            + " # 100 # 3200 # 7",
        "settings=setting,value,unit|horizon,2,days|speed,50,km/h & distances=m,D,Farm|D,0,36000 #"
            + " 72 # 3200 # 0.72",
        "depot=depot,lat,lon|D,52,5 &"
            + " customers=id,lat,lon,tank,stock,use|Farm,52.2,5.3,9000,4000,150 &"
            + " distances=from,to,distance (m)|D,Farm,36000 # 72 # 3200 # 0.72",
        "durations=from,to,duration (s)|D,Farm,10800 # 100 # 3200 # 3",
        "shifts=truck,date,start,end|T,2027-03-02,1:00,14:00 # 100 # 3200 # 26",
        "shifts=truck,weekday,start,end|T,Tue-Fri,1:00,14:00 # 100 # 3200 # 26",
        "hours=customer,day,opens,closes|Farm,Tuesday,2:00,14:00|Farm,Sat/Sun,8,12 # 100 # 3200 #"
            + " 26",
        "shifts=truck,date,start,end|T,2027-03-01,6:00,6:00 # 100 # 3200 # 7",
        "use=customer,from,to,use|Farm,10,14,0 # 100 # 2600 # 1"
      })
  void anExportMeansWhatItsAuthorMeant(String changes, double cost, double needed, double earliest)
      throws IOException {
    RoutingProblem problem = read(changes);
    Result<Schedule> result =
        RoutingSolvers.standard()
            .solve(problem, SolveOptions.builder().evaluationLimit(200).build());

    assertThat(result.shortfall()).isZero();
    assertThat(result.objective()).isCloseTo(cost, within(1e-9));
    assertThat(problem.check(Schedule.builder().build()).shortfall())
        .isCloseTo(needed, within(1e-6));
    if (needed > 0) {
      assertThat(
              problem
                  .check(Schedule.builder().stop("T", "Farm", earliest, 10).build())
                  .violations())
          .isEmpty();
      assertThat(
              problem
                  .check(Schedule.builder().stop("T", "Farm", earliest - 0.1, 10).build())
                  .violations())
          .isNotEmpty();
    }
    assertThat(problem.reading().warnings())
        .allMatch(line -> line.contains("setting speed is not read"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "trucks=truck,capacity,available|T,12000,0 # no yes or no",
        "trucks=truck,capacity,cost (EUR/trip)|T,12000,80 # charged once",
        "trucks=truck,capacity,fixed cost|T,12000,80|U,12000, # row 3 is taken as 0",
        "settings=setting,value|horizon,48|speed,50 &"
            + " pins=truck,customer,time,quantity,date|T,Farm,12,9,2027-03-01 # dates change"
            + " nothing",
        "settings=setting,value,|horizon,48,two days|speed,50, # column 3 is not read",
        "shifts=truck,weekday,start,end|T,Mo,6,14 # names no days of the week",
        "settings=setting,value|horizon,48|speed,50 &"
            + " hours=customer,day,opens,closes|Farm,Tue,32,41 # start as a date",
        "trucks=truck,capacity,shift start,shift end|T,12000,22:00,6:00 # on the next day",
        "settings=setting,value|start,18|horizon,2 days|speed,50 # lasts 30 h",
        "customers=id,x,y,tank,level (%),use|Farm,30,40,9000,0.5,150 # more than 1% full",
        "customers=id,x,y,tank,stock,use,material|A,1,1,9,2,1,steel|B,1,1,9,2,1,GRP # one product",
        "customers=id,x,y,tank,stock,use,product|A,1,1,9,2,1,LPG &"
            + " trucks=truck,capacity,fuel|T,9,diesel # column fuel is not read",
        "hours=customer,opens,closes,gate|Farm,8,17,North # column 'gate' is not read",
        "times=from,to,time|D,Farm,3600 # taken as hours",
        "distances=from,to,distance (m)|D,Farm,36000 # taken to be in km/h",
        "customers=id,x,y,tank,stock,use,service time|Farm,30,40,9000,4000,150,30 # (min)",
        "depot=id,x,y|D,10.75,59.91 & customers=id,x,y,tank,stock,use|Farm,11,60,9,4,1 # look like"
            + " degrees"
      })
  void aDoubtIsAWarning(String changes, String warning) throws IOException {
    assertThat(read(changes).reading().warnings()).anyMatch(line -> line.contains(warning));
  }

  @Test
  void aLegWithoutARouteGoesByWayOfOtherSites() throws IOException {
    RoutingProblem problem =
        read(
            "customers=id,tank,stock,use|A,9,9,0|B,9,0,0 & depot=id|D &"
                + " distances=,D,A,B|D,0,2,inf|A,2,0,3|B,4,3,0");

    assertThat(problem.check(Schedule.builder().stop("T", "B", 9, 1).build()).objective())
        .isEqualTo(2 + 3 + 4);
  }

  @Test
  void aPlanMayHaveDatesAndUnitsOfItsOwn() throws IOException {
    RoutingProblem problem = read("trucks=truck,capacity (l)|T,12000");
    Path plan = Files.createDirectory(folder.resolve("plan"));
    Files.writeString(
        plan.resolve("stops.csv"),
        "vehicle,sequence,customer,quantity (m3),time\nT,1,Farm,5,2027-03-02 09:30\nTotal,,,5,\n");

    assertThat(RoutingFiles.readPlan(problem, plan))
        .isEqualTo(Schedule.builder().stop("T", "Farm", 33.5, 5000).build());
  }

  @Test
  void byDayRatesArePerDayAndASpellIncludesItsLastDay() throws IOException {
    write(
        "settings=setting,value|days,4 & customers=id,x,y,tank,level (%),use (l/h),holding"
            + " cost|A,3,4,100,100,1,1 & use=customer,from,to,use|A,2,3,0");
    DailyRoutingProblem problem = DailyRoutingFiles.read(folder).build();

    assertThat(problem.check(Schedule.builder().build()).objective()).isEqualTo(76 + 76 + 76 + 52);
  }

  @Test
  void aCustomerWhoseDaysLieBeyondTheHorizonIsClosed() throws IOException {
    RoutingProblem problem = read("hours=customer,weekday,opens,closes|Farm,Sat,8,17");

    assertThat(problem.check(Schedule.builder().stop("T", "Farm", 9, 1).build()).violations())
        .isNotEmpty();
  }

  @Test
  void byDayAConvertedFigureIsRounded() throws IOException {
    write(
        "settings=setting,value|days,1 week & customers=id,x,y,tank,level (%),use per week,holding"
            + " cost|A,3,4,9001,50,1000,1");
    DailyRoutingProblem problem = DailyRoutingFiles.read(folder).build();

    assertThat(problem.check(Schedule.builder().build()).objective())
        .isEqualTo(7 * 4500 - 28 * 143);
    assertThat(problem.reading().warnings()).hasSize(2).allMatch(line -> line.contains("rounded"));
  }

  @ParameterizedTest
  @CsvSource({"46,54", "22,30", "22:00,6:00"})
  void aNightOnTheSecondDayEndsOnTheThird(String opens, String closes) throws IOException {
    RoutingProblem problem =
        read(
            "settings=setting,value|horizon,96|speed,50 & hours=customer,day,opens,closes|Farm,2,"
                + opens
                + ","
                + closes);

    assertThat(problem.check(Schedule.builder().stop("T", "Farm", 53, 1).build()).violations())
        .isEmpty();
    assertThat(problem.check(Schedule.builder().stop("T", "Farm", 55, 1).build()).violations())
        .isNotEmpty();
  }
}
