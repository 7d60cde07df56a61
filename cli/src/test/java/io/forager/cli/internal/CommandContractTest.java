package io.forager.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.forager.cli.internal.frame.DataCommand;
import io.forager.cli.internal.frame.SolvingCommand;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every command promises, tried on the input, plan and result that format 1 stored for it. */
class CommandContractTest {
  private static final Path STORED = Manual.ROOT.resolve("cli/src/test/resources/format-1");

  @TempDir Path folder;

  static Stream<Named<DataCommand>> commands() {
    return Commands.withExamples().stream().map(command -> Named.of(command.name(), command));
  }

  static Stream<Named<DataCommand>> solving() {
    return commands().filter(command -> command.getPayload() instanceof SolvingCommand);
  }

  private static CommandRun run(DataCommand command, Path input, Object... flags) {
    Stream<String> effort =
        command instanceof SolvingCommand ? Stream.of("--evaluations", "30") : Stream.empty();
    return CommandRun.of(
        Stream.of(
                Stream.of(command.name()),
                command.exampleArguments(input).stream(),
                effort,
                Stream.of(flags))
            .flatMap(words -> words)
            .toArray());
  }

  private Path example(DataCommand command) {
    Path input = folder.resolve("my input");
    assertThat(CommandRun.of("example", command.name(), input).status()).isZero();
    return input;
  }

  private static List<String> fields(JsonNode node) {
    return node.properties().stream().map(Map.Entry::getKey).toList();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void whatFormatOneStoredStillOpensAndNoFieldOfItIsGone(DataCommand command) throws IOException {
    Path stored = STORED.resolve(command.name());
    JsonNode old = new ObjectMapper().readTree(stored.resolve("plan/result.json").toFile());
    JsonNode fresh = run(command, stored.resolve("input"), "--json").json();

    assertThat(fields(fresh)).containsAll(fields(old));
    old.get("tables").properties().stream()
        .filter(table -> !table.getValue().isEmpty())
        .forEach(
            table ->
                assertThat(fields(fresh.get("tables").get(table.getKey()).path(0)))
                    .as(table.getKey())
                    .containsAll(fields(table.getValue().get(0))));
    if (command instanceof SolvingCommand) {
      JsonNode checked =
          run(command, stored.resolve("input"), "--check", stored.resolve("plan"), "--json").json();
      assertThat(checked.get("status").asText()).isEqualTo("FEASIBLE");
      assertThat(checked.get("objective").asDouble())
          .isCloseTo(old.get("objective").asDouble(), withinPercentage(1e-6));
    } else {
      assertThat(fresh.at("/tables/outputs")).isEqualTo(old.at("/tables/outputs"));
    }
  }

  @ParameterizedTest
  @MethodSource("solving")
  void aSavedPlanChecksAtItsPriceAndCanBeContinued(DataCommand command) {
    Path input = example(command);
    JsonNode solved = run(command, input, "--out", folder.resolve("plan"), "--json").json();
    double sign = solved.get("sense").asText().equals("MIN") ? 1 : -1;
    double objective = solved.get("objective").asDouble();

    assertThat(fields(solved))
        .containsExactly(
            "format",
            "command",
            "solver",
            "status",
            "stopReason",
            "sense",
            "objective",
            "shortfall",
            "bound",
            "gap",
            "seed",
            "evaluations",
            "readSeconds",
            "solveSeconds",
            "tables");
    assertThat(fields(solved.get("tables")))
        .allMatch(table -> Files.exists(folder.resolve("plan/" + table + ".csv")));
    assertThat(
            run(command, input, "--check", folder.resolve("plan"), "--json")
                .json()
                .get("objective")
                .asDouble())
        .isCloseTo(objective, withinPercentage(1e-6));
    assertThat(
            sign
                * run(command, input, "--start", folder.resolve("plan"), "--seed", 2, "--json")
                    .json()
                    .get("objective")
                    .asDouble())
        .isLessThanOrEqualTo(sign * objective + 1e-7 * Math.abs(objective));
    assertThat(
            run(command, input, "--start", folder.resolve("plan"), "--out", folder.resolve("plan"))
                .err())
        .contains("over or into the input");
  }

  @ParameterizedTest
  @MethodSource("solving")
  void aWorkbookChecksAtItsPriceAndCanBeContinued(DataCommand command) {
    Path input = example(command);
    Path workbook = folder.resolve("plan.xlsx");
    double objective =
        run(command, input, "--workbook", workbook, "--json").json().get("objective").asDouble();
    CommandRun checked = run(command, input, "--check", workbook, "--json");
    assertThat(checked.json().get("objective").asDouble())
        .isCloseTo(objective, withinPercentage(1e-6));
    assertThat(checked.err()).doesNotContain("plan.xlsx");
    assertThat(run(command, input, "--start", workbook).status()).isZero();
    assertThat(run(command, input, "--start", workbook, "--workbook", workbook).err())
        .contains("over or into the input");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void windowsFilesAndATurkishLocaleChangeNothing(DataCommand command) throws IOException {
    Path input = example(command);
    JsonNode clean = run(command, input, "--json").json().get("tables");
    for (Map.Entry<String, String> file : command.exampleFiles().entrySet()) {
      Files.writeString(
          input.resolve(file.getKey()),
          file.getValue().replace("\n", "\r\n"),
          StandardCharsets.UTF_16);
    }
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(
              run(command, input, "--json", "--report", folder.resolve("report.html"))
                  .json()
                  .get("tables"))
          .isEqualTo(clean);
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aMissingEmptyOrForeignFileGetsOneLineAndStatusTwo(DataCommand command) throws IOException {
    Path input = folder.resolve("absent");
    List<CommandRun> runs = new ArrayList<>(List.of(run(command, input)));
    Files.createDirectory(input);
    for (String content :
        List.of("", "<html><body>Not found</body></html>\n", "\u0089PNG\0\0\0\r")) {
      for (String file : command.exampleFiles().keySet()) {
        Files.writeString(input.resolve(file), content);
      }
      runs.add(run(command, input));
    }

    assertThat(runs)
        .allSatisfy(
            run -> {
              assertThat(run.status()).as(run.err()).isEqualTo(2);
              assertThat(run.err()).hasLineCount(1).startsWith("error: ").contains("absent");
            });
  }
}
