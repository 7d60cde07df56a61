package io.forager.core.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class NumeralsTest {
  @Property(tries = 20_000, seed = "1")
  void theQuickWayNeverDiffersFromTheLongOne(
      @ForAll @Chars({'0', '1', '3', '5', '7', '9', '.', ',', '-'}) @StringLength(max = 18)
          String text,
      @ForAll boolean decimalComma) {
    double quick = Numerals.quick(text, 0, text.length(), decimalComma);

    if (!Double.isNaN(quick)) {
      assertThat(Numerals.toPlain(text, decimalComma).map(Double::parseDouble)).contains(quick);
    }
  }
}
