package io.forager.pmedian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.forager.pmedian.internal.fuzzyga.Controller;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

class ControllerTest {
  @ParameterizedTest
  @CsvSource({
    "0,0,0,0.607143,2,1,1,1.5",
    "1,1,1,0.428571,0,0,0.5,0.5",
    "1,0,1,0.5,1,0,0.75,0.5",
    "0.6,0.1,0.3,0.550847,2,0.541667,0.791667,1.041667"
  })
  void givesTheWorkedValues(ArgumentsAccessor row) {
    Controller.Advice advice =
        FuzzyGaSettings.defaults()
            .controller()
            .advise(row.getDouble(0), row.getDouble(1), row.getDouble(2));
    Controller.Advice byMinimum =
        FuzzyGaSettings.builder()
            .abilityByMaximum(false)
            .build()
            .controller()
            .advise(row.getDouble(0), row.getDouble(1), row.getDouble(2));

    assertThat(advice.ability()).isCloseTo(row.getDouble(3), within(1e-6));
    assertThat(advice.crossoverClass()).isEqualTo(row.getInteger(4));
    assertThat(byMinimum.ability()).isCloseTo(row.getDouble(5), within(1e-6));
    assertThat(advice.crossoverRate()).isCloseTo(row.getDouble(6), within(1e-6));
    assertThat(advice.mutationsPerGenome()).isCloseTo(row.getDouble(7), within(1e-6));
  }
}
