package io.forager.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.cli.internal.frame.DataCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Opens the reports in headless Chromium. The page's own policy turns any request into a console
 * error.
 */
class ReportCheck {
  @TempDir Path folder;

  static Stream<String> commands() {
    return Commands.withExamples().stream().map(DataCommand::name);
  }

  private String open(Object... arguments) {
    Path report = folder.resolve("report.html");
    CommandRun run =
        CommandRun.of(Stream.concat(Stream.of(arguments), Stream.of("--report", report)).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("forager.chromium", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--enable-logging=stderr",
                "--dump-dom",
                report.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    String page = ProcessRun.of(folder, command).output();

    assertThat(page.lines().filter(line -> line.startsWith("[") && line.contains(":CONSOLE")))
        .isEmpty();
    assertThat(count(page, "<figure "))
        .isPositive()
        .isEqualTo(count(page, "data-drawn=\"true\""))
        .isLessThanOrEqualTo(count(page, "<canvas data-zr-dom-id"));
    assertThat(count(page, "<tbody><tr>")).isPositive();
    return page;
  }

  private static long count(String page, String text) {
    return Pattern.compile(text, Pattern.LITERAL).matcher(page).results().count();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyChartOfEveryCommandIsDrawn(String name) {
    CommandRun.of("example", name, folder.resolve("input"));
    DataCommand command =
        Commands.withExamples().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();

    open(
        Stream.concat(Stream.of(name), command.exampleArguments(folder.resolve("input")).stream())
            .toArray());
  }

  @Test
  void aComparisonDrawsItsBoxPlots() {
    assertThat(
            count(
                open("lotsize", "--example", "--solver", "paca,aca", "--runs", 3),
                "<figure class=\"boxes\""))
        .isEqualTo(1);
  }

  @Test
  void aHundredThousandPointsAreDrawnAndAHostileIdStaysText() throws IOException {
    Random random = new Random(1);
    Stream<String> points =
        IntStream.range(0, 100_000)
            .mapToObj(
                point ->
                    (point == 0 ? FrameTest.HOSTILE : "p" + point)
                        + ","
                        + random.nextInt(9999)
                        + ","
                        + random.nextInt(9999));
    Path file =
        Files.write(
            folder.resolve("points.csv"), Stream.concat(Stream.of("id,x,y"), points).toList());
    String page =
        open("pmedian", file, "-p", 5, "--require", FrameTest.HOSTILE, "--evaluations", 1);

    assertThat(count(page, "<td>&lt;/script&gt;&lt;b&gt;x</td>")).isPositive();
    assertThat(count(page, "<b>x")).isZero();
  }
}
