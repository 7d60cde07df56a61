package io.forager.cli.internal.network;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.forager.cli.internal.CommandRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The small inputs of the manual's two pages on roads, and what the commands make of them. */
class NetworkPagesTest {
  private static final Pattern FILE = Pattern.compile("(?s)`([\\w/]+\\.csv)`\n```csv\n(.*?)```");
  private static final Pattern CONSOLE =
      Pattern.compile("(?s)```console\n\\./forager (.*?)\n(.*?)```");

  @TempDir Path folder;

  /** Writes a page's files, and gives its command and output. */
  private MatchResult example(String page) throws IOException {
    String text = Files.readString(Path.of("../docs", page));
    Files.createDirectories(folder.resolve("town"));
    for (MatchResult file : FILE.matcher(text).results().toList()) {
      Files.writeString(folder.resolve(file.group(1)), file.group(2));
    }
    return CONSOLE.matcher(text).results().findFirst().orElseThrow();
  }

  private CommandRun run(MatchResult example, Object... further) {
    Stream<Object> words =
        Arrays.stream(example.group(1).split(" "))
            .map(word -> Files.exists(folder.resolve(word)) ? folder.resolve(word) : word);
    return CommandRun.of(Stream.concat(words, Arrays.stream(further)).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"assignment.md", "network-design.md"})
  void theOutputIsRealAndItsSavedPlanIsPricedTheSame(String page) throws IOException {
    MatchResult example = example(page);
    CommandRun run = run(example, "--strict", "--out", folder.resolve("out"));
    assertThat(run.out().lines().map(String::stripTrailing))
        .containsSubsequence(example.group(2).lines().toList());
    JsonNode checked = run(example, "--strict", "--check", folder.resolve("out"), "--json").json();
    assertThat(checked.get("status").asText()).isEqualTo("FEASIBLE");
    assertThat((float) checked.get("objective").asDouble())
        .isEqualTo((float) run(example, "--json").json().get("objective").asDouble());
  }

  @Test
  void aComparisonAndCountsAreDrawnAndSkimsWritten() throws IOException {
    MatchResult example = example("assignment.md");
    run(example, "--out", folder.resolve("out"));
    Path report = folder.resolve("report.html");
    Path omx = folder.resolve("skims.omx");
    JsonNode grown =
        run(
                example,
                "--demand-factor",
                2,
                "--compare",
                folder.resolve("out"),
                "--omx",
                omx,
                "--report",
                report,
                "--json")
            .json();
    assertThat(grown.at("/tables/difference/2/flow_change").asDouble()).isGreaterThan(1000);
    assertThat(Files.readString(report))
        .contains("Change from the saved run", "Modelled against counted");
    assertThat(omx).isNotEmptyFile();
  }

  @Test
  void projectsAreDrawnWithTheirWorthUnderATimeLimit() throws IOException {
    Path report = folder.resolve("report.html");
    JsonNode plan =
        run(example("network-design.md"), "--time-limit", 60, "--report", report, "--json").json();
    assertThat(plan.at("/tables/selected").findValuesAsText("project"))
        .isEqualTo(List.of("wider bridge", "bypass"));
    assertThat(Files.readString(report))
        .contains("Worth of each project", "Travel cost against budget");
  }
}
