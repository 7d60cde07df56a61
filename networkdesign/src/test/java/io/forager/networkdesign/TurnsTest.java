package io.forager.networkdesign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.forager.core.SolveOptions;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TurnsTest {
  @TempDir Path path;

  /** From s to t by j takes 2, and 4 with a turn at n. The direct link takes 9. */
  private Folder junction(String turns) {
    return new Folder(path)
        .with(
            "links.csv",
            "link,from,to,time,capacity,B,directed|in,s,j,1,1,0,|out,j,t,1,1,0,|spur,j,n,1,1,0,no|direct,s,t,9,1,0,")
        .with("demand.csv", "o,d,trips|s,t,10|s,j,1")
        .with("turns.csv", turns);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "from,via,to,penalty|s,j,t,0.5 # 2.5",
        "from,via,to,penalty (s)|s,j,t,30 # 2.5",
        "node_id,ib_link_id,ob_link_id,penalty|j,in,out,90|j,in,out,30 # 2.5",
        "from_link,to_link,banned|in,out,yes # 4",
        "from_link,to_link,allowed_uses|in,out,bus # 4",
        "from,via,to,penalty|s,j,t,inf|j,n,j,inf # 9"
      })
  void aRoutePaysForItsTurnsAndGoesRoundABan(String turns, double time) {
    Flows flows = junction(turns).flows();
    assertThat(flows.totalCost()).isCloseTo(10 * time + 1, within(1e-12));
    assertThat(flows.skims("car").time("s", "t")).isCloseTo(time, within(1e-12));
    assertThat(flows.routes("s", "t")).singleElement().extracting(Route::cost).isEqualTo(time);
  }

  @Test
  void turnsThatAreNotListedMayBeBanned() {
    AssignmentProblem problem = junction("from,via,to|s,j,n|j,n,j|n,j,t").problem();
    assertThat(problem.network.graph.hasTurns()).as("free turns expand no junction").isFalse();
    assertThat(Folder.solve(problem.toBuilder().onlyListedTurns(true).build()).turningVolumes())
        .isEqualTo(
            Map.of(
                "in",
                Map.of("spur", 10.0),
                "spur",
                Map.of("spur-back", 10.0),
                "spur-back",
                Map.of("out", 10.0)));
  }

  @Test
  void aSavedPlanKeepsItsTurnsAndABannedOneIsFound() {
    AssignmentProblem free = junction("from,via,to,penalty|s,j,t,0.5").problem();
    Flows flows = Folder.solve(free);
    Path plan = path.resolve("plan");
    AssignmentFiles.tables(free, flows)
        .forEach(table -> table.writeCsv(plan.resolve(table.name() + ".csv")));
    assertThat(AssignmentFiles.readPlan(free, plan)).isEqualTo(flows);
    AssignmentProblem banned = free.toBuilder().bannedTurn("in", "out").build();
    assertThat(banned.check(AssignmentFiles.readPlan(banned, plan)).violations())
        .anyMatch(fault -> fault.contains("turn"));
    assertThat(
            AssignmentSolvers.standard().solve(banned, flows, SolveOptions.defaults()).objective())
        .isEqualTo(41);
  }

  @Test
  void aMovementMustJoinLinksThatMeetAtItsNode() {
    assertThatThrownBy(junction("ib_link_id,ob_link_id|out,in")::problem)
        .hasMessageContainingAll("turns.csv, row 2", "link out (j to t)", "do not meet");
    assertThatThrownBy(junction("node_id,ib_link_id,ob_link_id|n,in,out")::problem)
        .hasMessageContainingAll("'n'", "give 'j'");
  }
}
