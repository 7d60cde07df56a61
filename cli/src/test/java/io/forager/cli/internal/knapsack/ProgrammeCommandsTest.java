package io.forager.cli.internal.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.forager.cli.internal.CommandRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Years, frontiers and risk from the command line, on the programme that is stored as a fixture.
 */
class ProgrammeCommandsTest {
  private static final Path STORED =
      Path.of(
          System.getProperty("forager.root"), "cli/src/test/resources/format-1/select-programme");
  private static final Path INPUT = STORED.resolve("input");

  @TempDir Path folder;

  private static JsonNode run(Object... flags) {
    return CommandRun.of(
            Stream.concat(Stream.of("select", INPUT, "--no-explain", "--json"), Stream.of(flags))
                .toArray())
        .json();
  }

  @Test
  void theStoredPlanStillOpensAndIsStillTheBest() throws IOException {
    JsonNode stored = new ObjectMapper().readTree(STORED.resolve("plan/result.json").toFile());
    JsonNode checked = run("--check", STORED.resolve("plan"));
    assertThat(checked.get("objective"))
        .isEqualTo(stored.get("objective"))
        .isEqualTo(run().get("objective"));
    for (String table : List.of("selected", "spending", "schedule", "ranked_lists", "risk")) {
      assertThat(checked.at("/tables/" + table))
          .as(table)
          .isNotEmpty()
          .isEqualTo(stored.at("/tables/" + table));
    }
  }

  @Test
  void everyExplanationWorksOverYears() {
    JsonNode json =
        CommandRun.of("select", INPUT, "--json", "--report", folder.resolve("report.html")).json();
    assertThat(json.at("/tables/forcing").findValuesAsText("status"))
        .hasSize(7)
        .containsOnly("OPTIMAL", "INFEASIBLE");
    assertThat(json.at("/tables/forcing").findValuesAsText("moved"))
        .anyMatch(moves -> moves.contains(" to 20"));
    assertThat(json.at("/tables/ranges").findValuesAsText("status"))
        .containsExactly("OPTIMAL", "OPTIMAL");
    assertThat(folder.resolve("report.html")).content().contains("Timeline", "Spending by year");
  }

  @Test
  void theLeastBudgetForATargetLiesOnTheFrontier() {
    JsonNode frontier = run("--frontier").at("/tables/frontier");
    JsonNode middle = frontier.get(frontier.size() / 2);
    JsonNode reached = run("--target", middle.get("total").asDouble() - 1e-9);
    assertThat(frontier.findValuesAsText("status")).containsOnly("OPTIMAL");
    assertThat(reached.at("/tables/target/0/budget")).isEqualTo(middle.get("cost"));
    assertThat(reached.get("objective")).isEqualTo(middle.get("total"));
  }

  @Test
  void aFrontierReadsAColumnThatNoCriterionDoesAndLeavesTheInputAlone() {
    assertThat(run("--frontier", "jobs,safety").at("/tables/frontier/0").has("jobs")).isTrue();
    assertThat(CommandRun.of("select", "--frontier", INPUT, "--no-explain").status()).isZero();
    assertThat(CommandRun.of("select", INPUT, "--frontier", "jbos,safety").err()).contains("jbos");
  }

  @Test
  void aConfidentPlanPassesItsCheckAndTheUsualOneDoesNot() {
    Path out = folder.resolve("out");
    JsonNode confident = run("--confidence", 0.95, "--out", out);
    assertThat(confident.at("/tables/confidence/1/loss").asDouble()).isPositive();
    assertThat(
            CommandRun.of("select", INPUT, "--confidence", 0.95, "--check", out, "--no-explain")
                .status())
        .isZero();
    assertThat(
            CommandRun.of("select", INPUT, "--confidence", 0.95, "--check", STORED.resolve("plan"))
                .status())
        .isEqualTo(3);
  }

  @Test
  void aRankedListIsASolver() {
    assertThat(run("--solver", "rank-by-ratio").get("objective"))
        .isEqualTo(run().at("/tables/ranked_lists/1/total"));
  }
}
