package io.forager.cli.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.forager.cli.internal.CommandRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkCommandsTest {
  @TempDir Path folder;

  @Test
  void theTemplateGivesThePapersBestDesignAndItsSavedPlanIsPricedTheSame() throws IOException {
    Path input = folder.resolve("input");
    Path out = folder.resolve("out");
    Path report = folder.resolve("report.html");
    assertThat(CommandRun.of("example", "design", input).status()).isZero();
    JsonNode solved =
        CommandRun.of(
                "design",
                input.resolve("links.csv"),
                input.resolve("demand.csv"),
                "--json",
                "--out",
                out,
                "--report",
                report)
            .json();
    assertThat(solved.get("objective").asDouble()).isCloseTo(199.625264, within(1e-5));
    assertThat(solved.at("/tables/links/5/expansion").asDouble()).isCloseTo(5.19458, within(1e-2));
    assertThat(Files.readString(report)).contains("Widen 2 links", "computed layout");
    assertThat(CommandRun.of("design", input, "--check", out, "--json").json().get("objective"))
        .isEqualTo(solved.get("objective"));
    assertThat(CommandRun.of("design", input, "--check", out, "--budget", 5).out())
        .contains("over the budget of 5");
  }

  @Test
  void anAssignmentGivesTheTablesAskedForAndReadsBack() {
    JsonNode solved =
        CommandRun.of(
                "assign",
                "--example",
                "--skims",
                "--routes",
                "--select-link",
                "6-5",
                "--json",
                "--out",
                folder)
            .json();
    assertThat(solved.get("stopReason").asText()).isEqualTo("CONVERGED");
    assertThat(solved.get("tables").fieldNames())
        .toIterable()
        .containsExactly("links", "gaps", "totals", "skims", "routes", "select_link", "reading");
    assertThat(
            CommandRun.of("assign", "--example", "--check", folder, "--json")
                .json()
                .get("objective"))
        .isEqualTo(solved.get("objective"));
  }

  @Test
  void aRunThatEndsBeforeItsGapSaysSo() {
    CommandRun run =
        CommandRun.of(
            "assign", "--example", "--solver", "frank-wolfe", "--evaluations", 2, "--json");
    assertThat(run.status()).isZero();
    assertThat(run.json().get("stopReason").asText()).isEqualTo("EVALUATION_LIMIT");
    assertThat(run.err()).contains("have not converged");
  }

  @Test
  void aGeneticAlgorithmTakesItsSettings() {
    JsonNode solved =
        CommandRun.of(
                "design",
                "--example",
                "--solver",
                "diploid",
                "--set",
                "generations=2",
                "--set",
                "population=4",
                "--set",
                "equilibrium=biconjugate",
                "--json")
            .json();
    assertThat(solved.get("evaluations").asInt()).isBetween(4, 12);
  }

  @Test
  void anUnknownSelectedLinkIsBadUsage() {
    CommandRun run = CommandRun.of("assign", "--example", "--select-link", "9-9");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("'9-9' is unknown");
  }
}
