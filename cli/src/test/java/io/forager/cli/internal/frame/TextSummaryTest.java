package io.forager.cli.internal.frame;

import static org.assertj.core.api.Assertions.assertThat;

import io.forager.cli.internal.report.Story;
import io.forager.core.table.Reading;
import io.forager.core.table.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextSummaryTest {
  @Test
  void aFigureThatIsNotFiniteIsLeftEmpty() {
    Table links =
        Table.builder("links", "link", "time")
            .row("open", 1234.0)
            .row("closed", Double.POSITIVE_INFINITY)
            .build();
    assertThat(TextSummary.of(Reading.builder().build(), new Story("Done."), List.of(links)))
        .endsWith("  open    1,234\n  closed\n");
  }
}
