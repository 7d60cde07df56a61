package io.forager.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.cli.internal.frame.DataCommand;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command line says of its input, and the flags that change how it is read. */
class ReceiptTest {
  private static final String TOWNS = "id,x,y,POP\n\"Portland, OR\",0,0,1\nSalem,3,4,9\n";

  @TempDir Path folder;

  private Path towns() throws IOException {
    return Files.writeString(folder.resolve("towns.csv"), TOWNS);
  }

  @ParameterizedTest
  @MethodSource("io.forager.cli.internal.CommandContractTest#solving")
  void everyExampleAndItsSavedPlanAreReadWhole(DataCommand command) {
    Path input = folder.resolve("input");
    Path plan = folder.resolve("plan");
    CommandRun.of("example", command.name(), input);
    for (String flag : new String[] {"--out", "--check"}) {
      CommandRun run =
          CommandRun.of(
              Stream.of(
                      Stream.of(command.name()),
                      command.exampleArguments(input).stream(),
                      Stream.of("--strict", "--evaluations", 30, flag, plan))
                  .flatMap(words -> words)
                  .toArray());

      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.out()).startsWith("Read ");
    }
    assertThat(CommandRun.of("columns", command.name()).out()).contains("required");
  }

  @Test
  void whatIsNotReadIsInTheSummaryTheJsonTheReportAndAWarning() throws IOException {
    Path report = folder.resolve("report.html");
    Path file = Files.writeString(folder.resolve("towns.csv"), TOWNS.replace("POP", "POP2000"));
    CommandRun run = CommandRun.of("pmedian", file, "-p", 1, "--report", report);
    assertThat(run.out())
        .startsWith(
            "Read      2 clients, unweighted; 2 sites; straight lines\n"
                + "Not read  column POP2000 of towns.csv\n\n"
                + "Open");
    assertThat(run.err()).contains("warning: ", "--column weight=POP2000");
    assertThat(report).content().contains("<dt>Not read</dt><dd>column POP2000 of towns.csv</dd>");
    assertThat(
            CommandRun.of("pmedian", file, "-p", 1, "--json")
                .json()
                .at("/tables/reading")
                .findValuesAsText("kind"))
        .contains("not read");
    assertThat(CommandRun.of("pmedian", file, "-p", 1, "--strict").status()).isEqualTo(2);
    assertThat(
            CommandRun.of("pmedian", file, "-p", 1, "--strict", "--ignore", "notes,pop2000").err())
        .isEmpty();
  }

  @Test
  void aNameInAFlagMayHoldAComma() throws IOException {
    assertThat(CommandRun.of("pmedian", towns(), "-p", 1, "--require", "Portland, OR").out())
        .contains("sites: Portland, OR;");
    assertThat(CommandRun.of("pmedian", towns(), "-p", 1, "--require", "Salem,Portland, OR").err())
        .contains("2 sites are required");
  }

  @Test
  void aDashReadsStandardInput() {
    InputStream before = System.in;
    System.setIn(
        new ByteArrayInputStream(TOWNS.replace("9", "x").getBytes(StandardCharsets.UTF_8)));
    try {
      assertThat(CommandRun.of("pmedian", "-", "-p", 1).err())
          .startsWith("error: standard input, row 3, column POP");
    } finally {
      System.setIn(before);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"300", "5m", "1h30m", "90 s", "2.5min"})
  void aTimeLimitMayHaveUnits(String limit) throws IOException {
    assertThat(CommandRun.of("pmedian", towns(), "-p", 1, "--time-limit", limit).status()).isZero();
    assertThat(CommandRun.of("pmedian", towns(), "-p", 1, "--time-limit", limit + "x").err())
        .contains("such as 5m");
  }

  @Test
  void helpIsACommandToo() {
    assertThat(CommandRun.of("help", "route").out())
        .isEqualTo(CommandRun.of("route", "--help").out());
    assertThat(CommandRun.of("help", "rout").err()).contains("did you mean 'route'");
  }

  @Test
  void aBudgetTypedInFullBesideCostsInThousandsDrawsAWarning() throws IOException {
    Path file =
        Files.writeString(folder.resolve("items.csv"), "id,value,cost ($k)\na,2,900\nb,1,800\n");

    assertThat(CommandRun.of("knapsack", file, "--budget", 1_400_000).err())
        .contains("is in thousand $");
    assertThat(CommandRun.of("knapsack", file, "--budget", 1400).err()).isEmpty();
  }
}
