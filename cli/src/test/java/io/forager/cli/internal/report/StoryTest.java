package io.forager.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoryTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "339831.4| km| 339,831 km",
        "0.111399| ''| 0.1114",
        "-123456.7| ''| -123,457",
        "-1234.56| $| -$1,234.6",
        "2.5| million $| $2.5 million",
        "99999.7| thousand EUR| 100,000 thousand EUR",
        "0| l| 0 l",
        "1e-9| ''| 1E-9"
      })
  void figuresReadAsPeopleWriteThem(double value, String unit, String text) {
    assertThat(Story.amount(value, unit)).isEqualTo(text);
  }

  @Test
  void aChartOfOnePointOrNoneIsNotDrawn() {
    Point only = new Point(1, 2);
    assertThat(
            new Plot("", "", "")
                .line("a", List.of(only))
                .points("b", List.of(only))
                .isWorthDrawing())
        .isFalse();
    assertThat(new Plot("", "", "").line("a", List.of(only, new Point(2, 2))).isWorthDrawing())
        .isTrue();
    assertThat(new Bars("", "", "", List.of("a", "b")).beside("load", 0, 0).isWorthDrawing())
        .isFalse();
    assertThat(new Timeline("", "", List.of("a")).spans("idle", List.of()).isWorthDrawing())
        .isFalse();
  }
}
