package io.forager.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags and habits that all commands share, tried on one of them. */
class FrameTest {
  static final String HOSTILE = "</script><b>x";

  @TempDir Path folder;

  private Path sites() throws IOException {
    return Files.writeString(
        folder.resolve("sites.csv"), "id,x,y\n" + HOSTILE + ",0,0\n=1+1,9,0\nZoë,9,1\nd,9,-1\n");
  }

  @Test
  void usersTextIsInertEverywhereAndReadsBackAsItself() throws IOException {
    Path report = folder.resolve("report.html");
    JsonNode result =
        CommandRun.of(
                "pmedian",
                sites(),
                "-p",
                2,
                "--out",
                folder.resolve("plan"),
                "--report",
                report,
                "--json")
            .json();

    assertThat(result.at("/tables/sites").findValuesAsText("site"))
        .containsExactly(HOSTILE, "=1+1");
    assertThat(Files.readString(report)).doesNotContain(HOSTILE);
    assertThat(Files.readString(folder.resolve("plan/sites.csv"))).contains("\n'=1+1,");
    assertThat(CommandRun.of("pmedian", sites(), "-p", 2, "--check", folder.resolve("plan")).out())
        .contains(HOSTILE + ", =1+1", "keeps every rule");
  }

  @Test
  void outputNeverReplacesAnInputOrAnEditedExample() throws IOException {
    String text = Files.readString(sites());
    CommandRun.of("example", "pmedian", folder);

    assertThat(CommandRun.of("pmedian", sites(), "-p", 2, "--out", folder).status()).isEqualTo(2);
    assertThat(
            CommandRun.of("pmedian", sites(), "-p", 2, "--report", folder.resolve("./sites.csv"))
                .status())
        .isEqualTo(2);
    assertThat(CommandRun.of("example", "pmedian", folder).err()).contains("may hold your edits");
    assertThat(Files.readString(folder.resolve("sites.csv"))).isEqualTo(text);
  }

  @Test
  void noPlanAndABrokenPlanBothExitWithThree() throws IOException {
    CommandRun none = CommandRun.of("pmedian", sites(), "-p", 2, "--capacity", 1, "--json");
    CommandRun.of("pmedian", sites(), "-p", 2, "--out", folder.resolve("plan"));
    CommandRun broken =
        CommandRun.of("pmedian", sites(), "-p", 3, "--check", folder.resolve("plan"));

    assertThat(List.of(none.status(), broken.status())).containsOnly(3);
    assertThat(none.json().get("objective").isNull()).isTrue();
    assertThat(broken.out()).contains("opens 2 sites in place of 3");
  }

  @ParameterizedTest
  @CsvSource({
    "--solver,fuzy-ga,did you mean 'fuzzy-ga'",
    "--set,speed=1,no setting of standard",
    "--time-limit,0,above 0",
    "--threads,x,--threads",
    "--runs,0,at least 1",
    "-p,9..3,at least 9",
    "--colour,red,--help"
  })
  void badUsageGetsOneLine(String flag, String value, String message) {
    CommandRun run = CommandRun.of("pmedian", "--example", flag, value);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(message);
  }

  @Test
  void aComparisonKeepsTheBestPlanAtAnyThreadCount() {
    List<JsonNode> results =
        IntStream.of(1, 2)
            .mapToObj(
                threads ->
                    CommandRun.of(
                            "pmedian",
                            "--example",
                            "--solver",
                            "plain-ga,fuzzy-ga",
                            "--runs",
                            4,
                            "--evaluations",
                            300,
                            "--threads",
                            threads,
                            "--json")
                        .json())
            .toList();

    assertThat(results.get(0).get("solver").asText()).isEqualTo("fuzzy-ga");
    assertThat(results.get(0).get("objective"))
        .isEqualTo(results.get(0).at("/tables/study/1/best"));
    assertThat(results.get(0).at("/tables/runs")).hasSize(8);
    assertThat(results.get(0).get("seed")).isEqualTo(results.get(1).get("seed"));
  }

  @Test
  void aJournalLetsAStudyGrowAndRefusesOtherDataOrFlags() throws IOException {
    Path towns =
        Files.writeString(folder.resolve("towns.csv"), "id,x,y\na,0,0\nb,5,1\nc,9,9\nd,2,7\n");
    Path journal = folder.resolve("runs.csv");
    BiFunction<Integer, Integer, CommandRun> study =
        (sites, runs) ->
            CommandRun.of(
                "pmedian", towns, "-p", sites, "--runs", runs, "--journal", journal, "--json");
    study.apply(2, 2).json();
    String first = Files.readString(journal);

    JsonNode grown = study.apply(2, 5).json();
    JsonNode again = study.apply(2, 5).json();

    assertThat(Files.readString(journal)).startsWith(first).hasLineCount(6);
    assertThat(grown.at("/tables/runs")).hasSize(5).isEqualTo(again.at("/tables/runs"));
    assertThat(again.at("/tables/sites")).hasSize(2).isEqualTo(grown.at("/tables/sites"));
    assertThat(study.apply(3, 5).err()).contains("was written by a study with other");
    Files.writeString(towns, Files.readString(towns) + "e,4,4\n");
    assertThat(study.apply(2, 5).err()).contains("was written by a study with other");
  }

  @Test
  void aHeaderThatClaimsTwoBillionRowsIsRefusedUnderASmallHeap() throws IOException {
    Files.writeString(folder.resolve("huge.txt"), "2000000000 2000000000 5\n1 2 3\n");
    ProcessRun run =
        ProcessRun.of(
            folder, ProcessRun.java("-Xmx64m", Main.class.getName(), "pmedian", "huge.txt"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.output()).contains("the file is too short");
  }

  /**
   * Java treats SIGTERM as it does Ctrl-C, and unlike that it is never ignored in a background job.
   */
  @Test
  void aSignalStopsTheSearchAndThePlanIsStillWritten() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                ProcessRun.java(
                    "-Dforager.terminal=true",
                    Main.class.getName(),
                    "pmedian",
                    "--example",
                    "--solver",
                    "plain-ga",
                    "--time-limit",
                    "600",
                    "--out",
                    "plan"))
            .directory(folder.toFile())
            .start();
    StringBuilder progress = new StringBuilder();
    for (int letter = 0;
        letter >= 0 && !progress.toString().contains("best");
        letter = process.getErrorStream().read()) {
      progress.append((char) letter);
    }
    process.toHandle().destroy();

    assertThat(process.waitFor()).isZero();
    assertThat(Files.readString(folder.resolve("plan/result.json")))
        .contains("\"CANCELLED\"", "\"FEASIBLE\"");
  }

  @Test
  void aStudysRefusalsReadPlainlyAndItsOldTablesAreNamed() throws IOException {
    Path plan = folder.resolve("plan");
    CommandRun study =
        CommandRun.of(
            "pmedian",
            sites(),
            "-p",
            2,
            "--capacity",
            3,
            "--solver",
            "standard,plain-ga",
            "--out",
            plan);

    assertThat(study.err()).contains("know no site capacities").doesNotContain("Exception");
    assertThat(CommandRun.of("pmedian", sites(), "-p", 2, "--out", plan).err())
        .contains("still holds study.csv");
  }
}
