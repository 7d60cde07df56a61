package io.forager.networkdesign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportsTest {
  @TempDir Path folder;

  private AssignmentProblem.Builder read(String links, String demand) throws IOException {
    Files.writeString(folder.resolve("links.csv"), links.replace('|', '\n'));
    Files.writeString(folder.resolve("demand.csv"), demand.replace('|', '\n'));
    return AssignmentFiles.read(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "from,to,capacity,length (m),speed (km/h)|a,b,100,2000,60 # o,d,trips|a,b,100 # ",
        "from,to,capacity,length (km),speed (m/s)|a,b,100,1.2,10 # ,b,Total|a,100,100 # column"
            + " Total",
        "from,to,capacity,length (m),speed|a,b,100,2000,60 # o,d,trips|a,b,100 # km per hour",
        "from,to,capacity (veh/h),time|a,b,100,2 # o,d,trips (veh/day)|a,b,2400 # ",
        "from,to,capacity,time (s),length,speed|a,b,100,120,,|b,a,100,,1,1 # o,d,trips|a,b,100 # ",
        "from,to,capacity (veh/h/lane),lanes,time|a,b,50,2,2 # o,d,trips|a,b,100 # ",
        "from,to,capacity,time|a,b,100,2|a,b,100,inf # o,d,trips|a,b,100 # ",
        "from,to,capacity,time|a,b,100,2 # o,d,trips,period|a,b,40,AM|a,b,60,PM # added up",
        "from,to,capacity,time,toll|a,b,100,2,5 # o,d,trips|a,b,100 # tolls change nothing",
        "from,to,capacity,time|a,b,100,2|A,b,100,1 # o,d,trips|a,b,100 # 'A' and 'a' are two nodes"
      })
  void aFullLinkOfTwoMinutesInAnyUnits(String links, String demand, String warning)
      throws IOException {
    AssignmentProblem problem = read(links, demand).build();

    assertThat(AssignmentSolvers.standard().solve(problem).solution().time(0))
        .isCloseTo(2.3, within(1e-9));
    if (warning == null) {
      assertThat(problem.reading().warnings()).isEmpty();
    } else {
      assertThat(problem.reading().warnings()).singleElement().asString().contains(warning);
    }
  }

  @Test
  void aStatedWeightOfTollsLeavesNoDoubt() throws IOException {
    assertThat(
            read("from,to,capacity,time,toll|a,b,100,2,5", "o,d,trips|a,b,100")
                .tollWeight(0)
                .build()
                .reading())
        .hasToString("Read  1 link; 100 trips");
  }

  @ParameterizedTest
  @CsvSource({"bridge,0,0", "a-b,0,10", "bridge-back,10,0"})
  void aBanOnATwoWayRoadHoldsBothWaysUnlessItNamesADirection(String name, double out, double back)
      throws IOException {
    Files.writeString(folder.resolve("classes.csv"), "class\ncar\n");
    Files.writeString(folder.resolve("bans.csv"), "class,link\ncar," + name);
    AssignmentProblem problem =
        read(
                "link,from,to,capacity,time,directed|bridge,a,b,99,1,no|west,a,c,99,9,no|east,c,b,99,9,no",
                "o,d,trips|a,b,10|b,a,10")
            .build();
    Flows flows = AssignmentSolvers.standard().solve(problem).solution();

    assertThat(new double[] {flows.flow(0), flows.flow(1)}).containsExactly(out, back);
  }

  @Test
  void tripsWithinAZoneAreOnTheReceipt() throws IOException {
    assertThat(
            read("from,to,capacity,time|a,b,100,2", "o,d,trips|a,b,1|a,a,500")
                .build()
                .reading()
                .toString())
        .contains("1 trip", "leaves out 500");
  }
}
