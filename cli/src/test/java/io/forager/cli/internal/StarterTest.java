package io.forager.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.forager.core.table.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** What {@code forager new} writes. */
class StarterTest {
  static final List<String> COMMANDS = Starter.COMMANDS;

  @TempDir Path folder;

  /** Runs what the command printed, with a limit that repeats and no report. */
  private JsonNode solve(String command, Path path) {
    String printed = CommandRun.of("new", command, path).out().strip().lines().toList().get(1);
    List<String> words =
        List.of(printed.replaceAll(" --(?:report|time-limit) \\S+", "").strip().split(" "));
    assertThat(words).startsWith("forager", command, path.toString());
    CommandRun run =
        CommandRun.of(
            Stream.concat(
                    words.stream().skip(1),
                    Stream.of(
                        "--evaluations",
                        List.of("route", "assign").contains(command) ? "300" : "3",
                        "--strict",
                        "--json"))
                .toArray());
    assertThat(run.err()).doesNotContain("warning:", "error:");
    assertThat(run.status()).isZero();
    return run.json();
  }

  @ParameterizedTest
  @FieldSource("COMMANDS")
  void theFolderAndTheWorkbookSolveAlikeWithoutAWarning(String command) {
    assertThat(solve(command, folder.resolve("problem.xlsx")).get("objective"))
        .isEqualTo(solve(command, folder.resolve("problem")).get("objective"));
    assertThat(CommandRun.of("new", command, folder.resolve("problem.xlsx")).err())
        .contains("may hold your edits");
    assertThat(CommandRun.of("new", command, folder.resolve("problem")).status()).isEqualTo(2);
  }

  @ParameterizedTest
  @FieldSource("COMMANDS")
  void everyColumnAndSettingIsExplained(String command) {
    Starter starter = Starter.of(command);
    String readme = starter.files().get("README.csv");
    for (Table table : starter.sheets().subList(1, starter.files().size())) {
      List<?> names =
          switch (table.name()) {
            case "settings" -> table.column("setting");
            case "demand", "spending_profile" -> table.columns().subList(0, 1);
            default -> table.columns();
          };
      names.forEach(name -> assertThat(readme).contains("\n" + table.name() + "," + name + ","));
    }
  }
}
