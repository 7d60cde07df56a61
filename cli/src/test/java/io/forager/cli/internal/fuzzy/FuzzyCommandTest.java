package io.forager.cli.internal.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.forager.cli.internal.CommandRun;
import io.forager.fuzzy.FuzzyExamples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FuzzyCommandTest {
  @TempDir Path folder;
  private Path system;
  private Path inputs;

  @BeforeEach
  void writeTheExample() {
    assertThat(CommandRun.of("example", "fuzzy", folder).status()).isZero();
    system = folder.resolve("traffic.fcl");
    inputs = folder.resolve("inputs.csv");
  }

  @Test
  void evaluatesExplainsAndDraws() {
    JsonNode tables =
        CommandRun.of(
                "fuzzy",
                system,
                inputs,
                "--json",
                "--explain",
                "--sampling",
                "matlab",
                "--report",
                folder.resolve("report.html"))
            .json()
            .get("tables");
    assertThat(tables.get("outputs")).hasSize(5);
    assertThat(tables.at("/outputs/0/rate").asDouble()).isCloseTo(0.924839, within(1e-6));
    assertThat(tables.at("/rules/0/text").asText()).endsWith("THEN rate IS very_strong");
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Terms of volume", "Control surface of rate");
  }

  @Test
  void warnsOfAnInputOutOfRangeAndOfGaps() throws IOException {
    Files.writeString(system, Files.readString(system).replaceAll("RULE 3 .*", ""));
    Files.writeString(inputs, "Accessibility;Volume\n9;12,5\n");
    CommandRun run = CommandRun.of("fuzzy", system, inputs);
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("volume is 12.5, outside", "no rule fires for rate");
    assertThat(CommandRun.of("fuzzy", system, "--lint").out())
        .contains("7 <= volume <= 10 and 7 <= accessibility <= 10", "very_strong");
  }

  @Test
  void aFileOfTheWrongKindIsBadInput() {
    CommandRun run = CommandRun.of("fuzzy", inputs, system);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("not a fuzzy system");
  }

  private Path table(String name, int rows, DoubleBinaryOperator rate) throws IOException {
    RandomGenerator random = new SplittableRandom(rows);
    StringBuilder text = new StringBuilder("street,Volume,accessibility,rate\n");
    for (int row = 0; row < rows; row++) {
      double volume = random.nextInt(1001) / 100.0;
      double access = random.nextInt(1001) / 100.0;
      text.append("street ")
          .append(row)
          .append(',')
          .append(volume)
          .append(',')
          .append(access)
          .append(',')
          .append(rate.applyAsDouble(volume, access))
          .append('\n');
    }
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void tunesToATableAndWritesWhatItReports() throws IOException {
    Path cases = table("cases.csv", 80, (volume, access) -> 0.1 + 0.06 * volume + 0.02 * access);
    Path judges = table("judges.csv", 30, (volume, access) -> 0.1 + 0.06 * volume + 0.02 * access);
    Path tuned = folder.resolve("tuned.fll");
    JsonNode tables =
        CommandRun.of(
                "fuzzy",
                system,
                cases,
                "--tune",
                tuned,
                "--validate",
                judges,
                "--hold",
                "weights,rate.very_strong",
                "--evaluations",
                1500,
                "--json",
                "--report",
                folder.resolve("report.html"))
            .json()
            .get("tables");

    assertThat(tables.at("/errors/1/after").asDouble())
        .isLessThan(tables.at("/errors/1/before").asDouble() / 2);
    assertThat(
            CommandRun.of("fuzzy", tuned, judges, "--json")
                .json()
                .at("/tables/outputs/29/rate")
                .asDouble())
        .isCloseTo(tables.at("/fit/109/answer").asDouble(), within(1e-12));
    assertThat(tuned).content().doesNotContain(" with ");
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Error while tuning", "against its targets");
    assertThat(CommandRun.of("fuzzy", system, cases, "--tune", system).err()).contains("--tune");
    assertThat(system).content().isEqualTo(FuzzyExamples.files().get("traffic.fcl"));
  }

  @Test
  void learnsFromATableAloneAndListsItsText() throws IOException {
    Path cases = table("cases.csv", 80, (volume, access) -> volume * access);
    CommandRun run =
        CommandRun.of(
            "fuzzy",
            "--learn",
            cases,
            "--output",
            "rate",
            "--terms",
            2,
            "--tune",
            folder.resolve("learnt.fcl"),
            "--evaluations",
            300,
            "--json");
    assertThat(run.json().at("/tables/errors/1/after").asDouble()).isLessThan(0.5);
    assertThat(run.err()).contains("street");
    assertThat(
            CommandRun.of(
                    "fuzzy", "--learn", cases, "--output", "rat", "--tune", folder.resolve("x.fcl"))
                .err())
        .contains("did you mean 'rate'");
    assertThat(CommandRun.of("fuzzy", "--learn", cases, "--output", "rate").err())
        .contains("--tune");
  }

  @Test
  void namesTheDialectAndTakesAnother() {
    assertThat(CommandRun.of("fuzzy", system, inputs).out()).contains("FCL in the dialect iec");
    assertThat(CommandRun.of("fuzzy", system, inputs, "--dialect", "jFuzzyLogic").out())
        .contains("jfuzzylogic, as asked");
    assertThat(CommandRun.of("fuzzy", system, inputs, "--dialect", "matlab").err())
        .contains("has no dialect matlab");
  }
}
