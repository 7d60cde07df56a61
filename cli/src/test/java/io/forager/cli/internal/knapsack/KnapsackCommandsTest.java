package io.forager.cli.internal.knapsack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.forager.cli.internal.CommandRun;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnapsackCommandsTest {
  @TempDir Path folder;

  @Test
  void theExampleIsThePapersChoiceWithItsExplanations() {
    JsonNode json = CommandRun.of("select", "--example", "--json").json();
    assertThat(json.get("status").asText()).isEqualTo("OPTIMAL");
    assertThat(json.get("objective").asDouble()).isCloseTo(3.683689, within(1e-6));
    assertThat(json.at("/tables/selected").findValuesAsText("id"))
        .containsExactly("1", "4", "7", "8", "9");
    assertThat(json.at("/tables/forcing")).hasSize(10);
    assertThat(json.at("/tables/ranges")).hasSize(3);
    assertThat(
            CommandRun.of(
                    "select",
                    "--example",
                    "--paper-sampling",
                    "--paper-rounding",
                    "--no-explain",
                    "--json")
                .json()
                .get("objective")
                .asDouble())
        .isEqualTo(3.6747);
  }

  @ParameterizedTest
  @ValueSource(strings = {"select", "knapsack"})
  void theTemplateIsSolvedSavedCheckedAndContinued(String command) {
    Path input = folder.resolve("in");
    Path out = folder.resolve("out");
    assertThat(CommandRun.of("example", command, input).status()).isZero();
    JsonNode objective =
        CommandRun.of(
                command, input, "--out", out, "--report", folder.resolve("report.html"), "--json")
            .json()
            .get("objective");
    assertThat(CommandRun.of(command, "--example", "--json").json().get("objective"))
        .isEqualTo(objective);
    assertThat(CommandRun.of(command, input, "--check", out, "--json").json().get("objective"))
        .isEqualTo(objective);
    assertThat(
            CommandRun.of(
                    command,
                    input,
                    "--start",
                    out,
                    "--solver",
                    "genetic",
                    "--evaluations",
                    1,
                    "--json")
                .json()
                .get("objective"))
        .isEqualTo(objective);
    CommandRun poorer = CommandRun.of(command, input, "--check", out, "--budget", 500);
    assertThat(poorer.status()).isEqualTo(3);
    assertThat(poorer.out()).contains("spend at most 500");
  }

  @Test
  void rulesInConflictAreNamed() {
    CommandRun run =
        CommandRun.of(
            "knapsack",
            "--example",
            "--budget",
            1000,
            "--must-fund",
            "Benches,Footbridge,Bus lane");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err())
        .contains("Footbridge", "Bus lane", "at most 1000")
        .doesNotContain("Benches");
  }

  @ParameterizedTest
  @CsvSource({
    "--budget,lots",
    "--budget,-1",
    "--budget,bugdet=5",
    "--why,Bridge",
    "--must-fund,Bridge",
    "--alternatives,-2"
  })
  void aBadFlagIsRefused(String flag, String value) {
    CommandRun run = CommandRun.of("knapsack", "--example", flag + "=" + value);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(value.replace("=5", ""));
  }
}
