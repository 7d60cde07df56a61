package io.forager.cli.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.forager.cli.internal.CommandRun;
import io.forager.core.table.Table;
import io.forager.routing.RoutingFiles;
import io.forager.routing.RoutingProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The small input of the manual's page on routing, and what the command makes of it. */
class RoutingPageTest {
  private static final Pattern FILE = Pattern.compile("(?s)`([\\w/]+\\.csv)`\n```csv\n(.*?)```");
  private static final Path STORED = Path.of("src/test/resources/format-1/route-fleet");

  @TempDir Path folder;
  private String page;
  private Path oil;

  @BeforeEach
  void writeThePagesFiles() throws IOException {
    page = Files.readString(Path.of("../docs/routing.md"));
    oil = folder.resolve("oil");
    for (MatchResult file : FILE.matcher(page).results().toList()) {
      Files.createDirectories(folder.resolve(file.group(1)).getParent());
      Files.writeString(folder.resolve(file.group(1)), file.group(2));
    }
  }

  @Test
  void theDriversSheetIsReal() throws IOException {
    Path plan = folder.resolve("plan");
    Path report = folder.resolve("routes.html");
    CommandRun run = CommandRun.of("route", oil, "--out", plan, "--report", report);
    assertThat(run.err()).doesNotContain("warning");
    assertThat(Files.readString(report)).contains("Driver Early", "Set out");

    RoutingProblem problem = RoutingFiles.read(oil).build();
    Table sheet =
        RoutingFiles.driverSheets(problem, RoutingFiles.readPlan(problem, plan)).get("Early");
    assertThat(page.replaceAll(" ?\\| ?", ",").lines())
        .containsSubsequence(sheet.toCsv().lines().map(line -> "," + line + ",").toList());
  }

  @Test
  void theHandMadePlanGetsItsTimes() {
    JsonNode checked =
        CommandRun.of("route", oil, "--check", folder.resolve("mine"), "--json").json();
    assertThat(checked.get("status").asText()).isEqualTo("FEASIBLE");
    assertThat(checked.at("/tables/stops").findValuesAsText("date")).containsOnly("2027-03-02");
    assertThat(checked.at("/tables/stops/0/clock").asText()).isEqualTo("07:00");
    assertThat(checked.at("/tables/stops/2/quantity").asDouble()).isEqualTo(2500);
  }

  @Test
  void aPlanThatForgetsAnOrderSaysSoInItsFirstLine() throws IOException {
    Path plan = folder.resolve("plan");
    CommandRun.of("route", oil, "--evaluations", 3000, "--out", plan);
    Files.writeString(
        oil.resolve("orders.csv"),
        "Inn,5,5,700,2027-03-02,2027-03-03,20\n",
        StandardOpenOption.APPEND);
    assertThat(CommandRun.of("route", oil, "--check", plan).out())
        .contains("no tank runs dry, but orders or reserves lack 700 l.");
  }

  @Test
  void aStoredPlanIsPricedAsWhenItWasSaved() throws IOException {
    CommandRun run =
        CommandRun.of(
            "route", STORED.resolve("input"), "--check", STORED.resolve("plan"), "--json");
    assertThat(run.err()).isEmpty();
    assertThat(Files.readString(STORED.resolve("plan/result.json")))
        .contains("\"objective\":" + run.json().get("objective"));
  }

  @Test
  void newReadingsRepairThePlanAndListItsChanges() throws IOException {
    Path customers = oil.resolve("customers.csv");
    Path plan = folder.resolve("plan");
    CommandRun.of("route", oil, "--evaluations", 3000, "--out", plan);
    Files.writeString(customers, Files.readString(customers).replace("35%", "38%"));
    assertThat(CommandRun.of("route", oil, "--check", plan).status()).isEqualTo(3);

    CommandRun run = CommandRun.of("route", oil, "--start", plan, "--change-cost", 500, "--json");
    assertThat(run.err()).doesNotContain("breaks a rule");
    assertThat(run.json().get("shortfall").asDouble()).isZero();
    assertThat(run.json().at("/tables/changes").findValuesAsText("change"))
        .isNotEmpty()
        .containsOnly("adjusted");
  }
}
