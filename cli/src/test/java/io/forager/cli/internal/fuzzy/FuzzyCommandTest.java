package io.forager.cli.internal.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.forager.cli.internal.CommandRun;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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
}
