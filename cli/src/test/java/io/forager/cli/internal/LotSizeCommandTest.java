package io.forager.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bicycle works of the manual, planned and then planned anew, and a stored factory. */
class LotSizeCommandTest {
  private static final Path PAGE = Manual.ROOT.resolve("docs/lot-sizing.md");
  private static final Path STORED =
      Manual.ROOT.resolve("cli/src/test/resources/format-1/lotsize-factory");

  @TempDir Path folder;

  private Path works() throws IOException {
    Path works = Files.createDirectories(folder.resolve("works"));
    for (Map.Entry<String, String> file : Manual.files(PAGE).entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return works;
  }

  @Test
  void theManualShowsTheGridThatIsWritten() throws IOException {
    Path report = folder.resolve("plan.html");
    CommandRun.of("lotsize", works(), "--out", folder.resolve("plan"), "--report", report);
    List<String> tables = Manual.blocks(PAGE, "csv");

    assertThat(Files.readAllLines(folder.resolve("plan/grid.csv")))
        .containsSequence(tables.get(tables.size() - 1).lines().toList());
    assertThat(report).content().contains("Lots to start", "Load against capacity: welding");
  }

  @Test
  void aStoredFactoryAndItsPlanGiveTheTablesThatWereSaved() throws IOException {
    JsonNode stored = new ObjectMapper().readTree(STORED.resolve("plan/result.json").toFile());
    CommandRun run =
        CommandRun.of(
            "lotsize", STORED.resolve("input"), "--check", STORED.resolve("plan"), "--json");

    assertThat(run.err()).isEmpty();
    assertThat(run.json().get("objective")).isEqualTo(stored.get("objective"));
    for (String table : List.of("production", "shipments", "grid", "purchases", "setups", "late")) {
      assertThat(run.json().at("/tables/" + table))
          .as(table)
          .isNotEmpty()
          .isEqualTo(stored.at("/tables/" + table));
    }
  }

  @Test
  void theFirstLineTellsOfUnmetDemandAndOfAPlanThatOnlyBuys() throws IOException {
    Files.writeString(
        folder.resolve("products.csv"),
        "product,bought,max_lot,holding_cost,backlog_cost\nbolt,yes,10,1,5\n");
    Files.writeString(folder.resolve("demand.csv"), "product,W1,W2\nbolt,10,14\n");

    assertThat(CommandRun.of("lotsize", folder).out())
        .contains(
            "Buy 2 lots of 1 product over 2 periods, for a total cost of 20, but leave a demand of"
                + " 4 unmet.");
  }

  @Test
  void planningAnewKeepsTheFrozenLotsAndListsWhatChanged() throws IOException {
    Path works = works();
    CommandRun.of("lotsize", works, "--out", folder.resolve("last"));
    Files.writeString(works.resolve("demand.csv"), "product,1,2,3,4,5\nbike,10,60,20,90,50\n");
    Files.writeString(works.resolve("settings.csv"), "setting,value\nfrozen,1\n");
    CommandRun run =
        CommandRun.of(
            "lotsize",
            works,
            "--start",
            folder.resolve("last"),
            "--moved-on",
            1,
            "--out",
            folder.resolve("next"));

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Files.readAllLines(folder.resolve("next/production.csv")))
        .contains("frame,plant,1,74,welding,2,yes");
    assertThat(Files.readAllLines(folder.resolve("next/changes.csv")))
        .hasSizeGreaterThan(1)
        .noneMatch(line -> line.split(",")[3].equals("1"));
    assertThat(CommandRun.of("lotsize", works, "--check", folder.resolve("next")).status())
        .isZero();
    assertThat(CommandRun.of("lotsize", works, "--moved-on", 1).err()).contains("give that too");
  }
}
