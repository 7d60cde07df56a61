package io.forager.cli.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.cli.internal.CommandRun;
import io.forager.core.testing.BenchmarkData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RouteCommandTest {
  private static final String BY_DAY =
      "3 2 %d 1\n0 0 0 50 10 0.1\n1 3 4 5 20 0 5 0.2\n2 6 8 5 20 0 5 0.2\n";

  @TempDir Path folder;

  @Test
  void theTemplateIsSolvedSavedCheckedAndContinued() {
    Path input = folder.resolve("in");
    Path plan = folder.resolve("plan");
    assertThat(CommandRun.of("example", "route", input).status()).isZero();
    CommandRun solved =
        CommandRun.of(
            "route",
            input,
            "--evaluations",
            300,
            "--out",
            plan,
            "--report",
            folder.resolve("r.html"),
            "--json");
    double fitness = solved.json().get("objective").asDouble();
    assertThat(solved.json().at("/tables/stops/0").fieldNames())
        .toIterable()
        .contains("vehicle", "sequence", "customer", "quantity", "time");
    assertThat(
            CommandRun.of("route", "--example", "--check", plan, "--json")
                .json()
                .get("objective")
                .asDouble())
        .isEqualTo(fitness);
    assertThat(
            CommandRun.of(
                    "route",
                    input,
                    "--start",
                    plan,
                    "--solver",
                    "row-ea",
                    "--evaluations",
                    40,
                    "--json")
                .json()
                .get("objective")
                .asDouble())
        .isGreaterThanOrEqualTo(fitness);
  }

  @Test
  void aPlanByDayIsWrittenAndCheckedInTheChallengesFormat() throws IOException {
    Path input = Files.writeString(folder.resolve("tiny.dat"), BY_DAY.formatted(10));
    Path solution = folder.resolve("out_tiny.txt");
    assertThat(
            CommandRun.of(
                    "route", input, "--dimacs", solution, "--report", folder.resolve("r.html"))
                .status())
        .isZero();
    assertThat(Files.readAllLines(solution))
        .containsSubsequence("Day 1", "Route 1: 0 - 0", "Day 2", "20", "0.00", "12.00", "32.00");
    assertThat(
            CommandRun.of("route", input, "--check", solution, "--json")
                .json()
                .get("objective")
                .asDouble())
        .isCloseTo(32, within(1e-9));
    assertThat(CommandRun.of("route", input, "--dimacs", input).status()).isEqualTo(2);
    assertThat(CommandRun.of("route", input, "--solver", "row-ea").err()).contains("by day");
  }

  @Test
  void aRoadefSolutionIsWrittenAndChecked() {
    Path solution = folder.resolve("out.xml");
    CommandRun refused = CommandRun.of("route", "--example", "--roadef", solution);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("that challenge's files");

    Path input = BenchmarkData.path("routing/roadef2016/Instance_V_1.3.xml");
    CommandRun solved =
        CommandRun.of("route", input, "--evaluations", 2000, "--roadef", solution, "--json");
    CommandRun checked = CommandRun.of("route", input, "--check", solution, "--json");
    assertThat(checked.status()).isZero();
    assertThat(checked.json().get("objective").asDouble())
        .isCloseTo(solved.json().get("objective").asDouble(), within(1e-12));
  }

  @Test
  void aFleetTooSmallByDayExitsWithThreeAndTheReason() throws IOException {
    CommandRun run =
        CommandRun.of("route", Files.writeString(folder.resolve("tiny.dat"), BY_DAY.formatted(4)));
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err())
        .contains("by day 2 the customers need 10, but the fleet can bring only 8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "id,x,y\n1,2,3\n",
        "3 2 10 1\n0 0 0 50 10 0.1\n1 3 4",
        "2000000000 2 10 1\n",
        "INSTANCE: a\nTIME H: 18\n"
      })
  void aBadFileGetsOneLine(String text) throws IOException {
    CommandRun run = CommandRun.of("route", Files.writeString(folder.resolve("bad.dat"), text));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("bad.dat").hasLineCount(1);
  }
}
