package io.forager.cli.internal.pmedian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.forager.cli.internal.CommandRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PMedianCommandTest {
  private static final Path ROOT = Path.of(System.getProperty("forager.root"));
  private static final Path STORED = ROOT.resolve("cli/src/test/resources/format-1/pmedian-goals");
  private static final Path CLINICS = STORED.resolve("input");

  @TempDir Path folder;

  private static CommandRun locate(Object input, String flags, Object... more) {
    return CommandRun.of(
        Stream.of(Stream.of("locate", input), Stream.of(flags.split(" ")), Stream.of(more))
            .flatMap(words -> words)
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "cost,--cost-per-distance 2 --split",
    "cover,--goal cover -p 2 --radius 9 --split",
    "fewest,--goal fewest --radius 9 --share 60..70%"
  })
  void aStoredPlanStillChecksAndNoColumnOfItIsGone(String plan, String flags) throws IOException {
    JsonNode old = new ObjectMapper().readTree(STORED.resolve(plan + "/result.json").toFile());
    JsonNode checked = locate(CLINICS, flags, "--check", STORED.resolve(plan), "--json").json();
    JsonNode fresh = locate(CLINICS, flags, "--json").json();

    assertThat(checked.get("status").asText()).isEqualTo("FEASIBLE");
    assertThat(checked.get("objective").asDouble())
        .isCloseTo(old.get("objective").asDouble(), withinPercentage(1e-9));
    for (Map.Entry<String, JsonNode> table : old.get("tables").properties()) {
      assertThat(fresh.get("tables").get(table.getKey()).get(0).fieldNames())
          .toIterable()
          .containsAll(() -> table.getValue().get(0).fieldNames());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--goal cost,MIN",
    "--goal cover --radius 9,MAX",
    "--goal largest,MIN",
    "--runs 2,MIN"
  })
  void everyGoalHasItsCurveAgainstP(String flags, String sense) throws IOException {
    Path report = folder.resolve("report.html");
    JsonNode result = locate(CLINICS, flags + " -p 2..4 --json --report", report).json();

    assertThat(List.of(result.get("command").asText(), result.get("sense").asText()))
        .containsExactly("pmedian", sense);
    assertThat(result.at("/tables/curve").findValuesAsText("p")).containsExactly("2", "3", "4");
    assertThat(result.at("/tables/curve/2/objective")).isEqualTo(result.get("objective"));
    assertThat(Files.readString(report)).contains("against the number of sites");
  }

  @Test
  void aCurveWhoseLastShareCannotBeMetStillShowsTheOthers() {
    CommandRun run = locate(CLINICS, "--goal fewest --radius 4 --share 0.5..1 --json");

    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("of the weight can be covered");
    assertThat(run.json().at("/tables/curve").findValuesAsText("status"))
        .hasSize(11)
        .startsWith("OPTIMAL")
        .endsWith("INFEASIBLE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--goal covr -p 2|did you mean 'cover'",
        "--goal fewest --radius 9 -p 2|leave -p out",
        "--goal fewest --radius 9 --share 90|such as 0.9 or 90%",
        "--goal cover -p 2 --radius -1|the radius is -1",
        "--radius 9|--goal cover or fewest",
        "--solver plain-ga|use the standard solver"
      })
  void aFlagThatMakesNoSenseIsRefusedWithItsCure(String flags, String cure) {
    CommandRun run = locate(CLINICS, flags);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cure);
  }

  @Test
  void whatAGoalIgnoresDrawsAWarning() {
    assertThat(locate(CLINICS, "-p 3").err()).contains("fixed_cost is not read", "--goal cost");
    assertThat(locate(CLINICS, "--goal cost --radius 9").err()).contains("the radius counts only");
  }

  @Test
  void theSecondNameWorksWhereverTheFirstDoes() {
    assertThat(CommandRun.of("columns", "locate")).isEqualTo(CommandRun.of("columns", "pmedian"));
    assertThat(CommandRun.of("help", "locate").out()).contains("--goal");
    assertThat(CommandRun.of("example", "locate", folder).out()).contains("forager locate");
  }
}
