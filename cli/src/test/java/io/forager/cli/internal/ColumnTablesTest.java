package io.forager.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Holds the manual's column tables to the declarations. With {@code -Dforager.rewrite=true} it
 * writes them. A mark may leave out the tables that another command has too.
 */
class ColumnTablesTest {
  private static final Pattern MARKED =
      Pattern.compile("(?s)(<!-- columns (\\w+)(?: except (\\w+))? -->\n).*?(<!-- end -->)");

  private static Map<String, String> tables(String command) {
    Map<String, String> tables = new LinkedHashMap<>();
    for (ColumnHelp line : ColumnHelp.of(Commands.named(command).columns())) {
      assertThat(line.help()).as(command + " " + line).endsWith(".");
      String text =
          line.isTable()
              ? "\n**`%s`**. %s\n\n| Name | Holds | If absent | If empty | Meaning |\n|---|---|---|---|---|\n"
                  .formatted(line.table(), line.help())
              : "| `%s` | %s | %s | %s | %s |\n"
                  .formatted(line.column(), line.holds(), line.absent(), line.empty(), line.help());
      tables.merge(line.table(), text, String::concat);
    }
    return tables;
  }

  private static String block(MatchResult mark) {
    List<String> shared =
        mark.group(3) == null ? List.of() : List.copyOf(tables(mark.group(3)).values());
    String own =
        tables(mark.group(2)).values().stream()
            .filter(table -> !shared.contains(table))
            .collect(Collectors.joining());
    return Matcher.quoteReplacement(mark.group(1) + own + "\n" + mark.group(4));
  }

  @Test
  void theManualSaysWhatTheReadersDeclare() throws IOException {
    for (Path page : Manual.pages()) {
      String text = Files.readString(page);
      String declared = MARKED.matcher(text).replaceAll(ColumnTablesTest::block);
      if (Boolean.getBoolean("forager.rewrite")) {
        Files.writeString(page, declared);
      }
      assertThat(Files.readString(page)).as("run with -Dforager.rewrite=true").isEqualTo(declared);
    }
  }
}
