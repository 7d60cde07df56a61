package io.forager.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bicycle works of the manual, planned and then planned anew. */
class LotSizeCommandTest {
  @TempDir Path folder;

  private static List<String> blocks() throws IOException {
    return Manual.blocks(Manual.ROOT.resolve("docs/lot-sizing.md"), "text");
  }

  /** Writes the first block, in which each table stands under its file's name. */
  private Path works() throws IOException {
    Path works = Files.createDirectories(folder.resolve("works"));
    for (String table : blocks().get(0).strip().split("\n\n")) {
      String[] parts = table.split("\n", 2);
      Files.writeString(works.resolve(parts[0]), parts[1] + "\n");
    }
    return works;
  }

  @Test
  void theManualShowsWhatTheCommandPrints() throws IOException {
    CommandRun run =
        CommandRun.of(
            "lotsize",
            works(),
            "--out",
            folder.resolve("plan"),
            "--report",
            folder.resolve("plan.html"));

    assertThat(run.out().lines())
        .containsAll(
            blocks()
                .get(1)
                .lines()
                .filter(line -> !line.startsWith("$") && !line.contains("Solver"))
                .toList());
    assertThat(Files.readAllLines(folder.resolve("plan/grid.csv")))
        .containsAll(blocks().get(2).lines().toList());
    assertThat(folder.resolve("plan.html")).content().contains("Load against capacity: welding");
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
