package io.forager.core.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.forager.core.InputException;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.text.TextFile;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.internal.unit.Unit;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Reading;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
  private static final Column TANK = Column.number("tank", Quantity.AMOUNT);
  private static final Column STOCK = Column.number("stock", Quantity.AMOUNT);
  private static final TableSchema ALL =
      TableSchema.of(
          "all",
          TANK,
          STOCK,
          Column.number("use", Quantity.AMOUNT.per(Quantity.TIME)),
          Column.number("time", Quantity.TIME).or("minutes"),
          Column.number("distance", Quantity.LENGTH),
          Column.number("speed", Quantity.LENGTH.per(Quantity.TIME)),
          Column.number("cost", Quantity.MONEY),
          Column.number("max", Quantity.MONEY),
          Column.number("price", Quantity.MONEY.per(Quantity.AMOUNT)),
          Column.number("rate", Quantity.FRACTION),
          Column.number("weight", Quantity.ofAnyKind("weight")));

  private final List<Double> figures = new ArrayList<>();

  private Reading read(Receipt receipt, String text) {
    Sheet sheet = RawTable.of(TextFile.of("t.csv", text.replace('|', '\n')), receipt).read(ALL);
    sheet.forEach(
        row -> {
          for (Column column : ALL.columns().stream().filter(sheet::has).toList()) {
            boolean ofTank = column.equals(STOCK) && sheet.has(TANK);
            figures.add(
                ofTank ? row.nonNegativeOrShareOf(STOCK, row.number(TANK)) : row.number(column));
          }
        });
    return receipt.finish();
  }

  private Reading read(String text) {
    Receipt receipt = Receipt.of(ReadOptions.defaults());
    receipt.units().fix(Quantity.TIME, Unit.HOUR);
    receipt.units().fix(Quantity.LENGTH, Unit.KILOMETRE);
    return read(receipt, text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "time (min)|30#0.5",
        "time [s]|1800#0.5",
        "time_min|30#0.5",
        "TimeInMinutes|30#0.5",
        "minutes|30#0.5",
        "time|30 min#0.5",
        "time (min)|0:30#0.5",
        "time|10 hours 30 mins#10.5",
        "time|1 day 2 h#26",
        "time|90m#1.5",
        "tank (lb),stock (short tons)|9000,1#2000",
        "use (l per 24-hour avg)|48#2",
        "time (24h)|8#8",
        "use (7-day avg)|8#8",
        "tank (90% fill)|8#8",
        "tank (l),stock (l @ 15C)|9,8#8",
        "tank (l),stock (dip)|9,8#8",
        "cost (2024 prices),max (EUR)|9,8#8",
        "cost (3-year),max (EUR)|9,8#8",
        "cost (EUR for 5 years),max (EUR)|9,8#8",
        "cost (Plan B)|8#8",
        "weight (t/km2)|8#8",
        "time (m)|90#1.5",
        "tank (l),stock (cu ft)|99,1#28.316846592",
        "tank (l),stock (ft³)|99,1#28.316846592",
        "tank (l),stock (cubic metres)|9,1#1000",
        "cost|$1.2M#1200000",
        "cost|$1.2M|$800k|500#500",
        "cost ($k)|$1.2M#1200",
        "cost (T€),max (Mio. €)|1,2#2000",
        "cost_keur,max (EUR)|1,2000#2",
        "time (hh:mm)|1h30#1.5",
        "time (avg)|2#2",
        "distance (m)|36000#36",
        "distance_miles|10#16.09344",
        "speed (mph)|10#16.09344",
        "speed (m/s)|10#36",
        "use (l/d)|600#25",
        "use (Nm³/day)|48#2",
        "use (l/24h)|600#25",
        "use (24 h)|600#25",
        "use per week|168#1",
        "daily use (l)|24#1",
        "tank (l),use (m3/h)|9000,2#2000",
        "tank (kg),use (lbs/day)|9000,24#0.45359237",
        "tank (l),stock|9000,2 m³#2000",
        "tank (l),stock (US gal)|9000,100#378.5411784",
        "tank (l),stock (imperial gallons)|9000,100#454.609",
        "tank (pallets),stock (pallet)|9,2#2",
        "tank,stock|9000,90%#8100",
        "tank,stock (%)|9000,90#8100",
        "tank,stock %|9000,90 %#8100",
        "tank (000s),stock (units)|9,500#0.5",
        "cost ($M),max ($k)|2,500#0.5",
        "cost (EUR m),max (TEUR)|2,500#0.5",
        "cost ('000),max (USD million)|2,3#3000",
        "cost (k€)|€5#5",
        "cost|$500|$1.2M#1200000",
        "cost|($5)#-5",
        "cost (2027 US$)|5#5",
        "cost (EUR/truck)|5#5",
        "tank (kg),price (EUR/t)|1,500#0.5",
        "rate (%)|24#0.24",
        "rate|24%#0.24",
        "weight (%)|24#24",
        "weight|24%#0.24",
        "weight (Year 2)|24#24",
        "weight (2020)|24#24",
        "weight (thousands)|24#24"
      })
  void aFigureComesInTheProblemsUnit(String text, double last) {
    Reading reading = read(text);

    assertThat(figures.get(figures.size() - 1)).isCloseTo(last, withinPercentage(1e-10));
    assertThat(reading.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "tank (kg),use (l/h)|1,1|2,2#column use (l/h) is in l, but column tank (kg) of t.csv is in"
            + " kg",
        "tank (l),stock (pallets)|1,1#do not convert",
        "cost|$5|€5#'€5' is in EUR, but column cost of t.csv is in $",
        "cost (EUR/km)|2.5#is per km, but money is needed",
        "distance (furlongs)|2#no known unit",
        "distance (min)|2#no unit of length",
        "use (l/fortnights)|2#is per fortnight",
        "stock (days)|2#no unit of amount",
        "stock|90%#is a percentage, and nothing says of what",
        "time (mm:ss)|12:30#hours and minutes",
        "time (min)|12:30#hours and minutes",
        "weight|1 m2|1 sq ft#do not convert",
        "time|5 apples#give a number"
      })
  void unitsThatCannotAgreeAreRefusedOnce(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message)
        .message()
        .hasLineCount(1);
  }

  @Test
  void theReceiptListsEachConversionAndEachUnitThatWasAssumed() {
    Reading reading = read("tank (l),stock,use (l/d)|9000,10,600");

    assertThat(reading)
        .hasToString(
            """
            Converted  column use (l/d) of t.csv: l per day to l per h
            Assumed    column stock of t.csv: taken to be in l\
            """);
    assertThat(reading.units()).containsEntry("amount", "l");
  }

  @Test
  void aBareFigureBesideMillionsOrARemarkIsInDoubt() {
    assertThat(read("cost ($M),max|2,5000000").warnings())
        .singleElement()
        .asString()
        .contains("column max", "million $");
    assertThat(read("tank (l),stock (Monday)|2,1").warnings())
        .singleElement()
        .asString()
        .contains("'Monday' is no known unit");
  }

  @Test
  void aPlanIsReadInTheUnitsOfItsProblem() {
    Reading problem = read("tank (US gal),cost ($M)|2,1");
    figures.clear();

    read(
        Receipt.ofPlan(ReadOptions.defaults(), problem),
        "stock (l),time (min),max (k$)|3.785411784,90,500");
    assertThat(figures).containsExactly(1.0, 1.5, 0.5);
  }

  @ParameterizedTest
  @CsvSource({
    "use,Avg daily consumption,48,2",
    "use,Litres per day avg,48,2",
    "stock,% full,25,50"
  })
  void aRateOrAShareCountsWhereverItStandsInTheHeader(
      String name, String header, int cell, double figure) {
    Receipt receipt = Receipt.of(ReadOptions.builder().column(name, header).build());
    receipt.units().fix(Quantity.TIME, Unit.HOUR);
    read(receipt, "tank," + header + "|200," + cell);

    assertThat(figures).containsExactly(200.0, figure);
  }

  @Test
  void aColumnOfUnitsIsSaidToConvertNothing() {
    assertThat(read("tank,UoM|2,m3").warnings())
        .singleElement()
        .asString()
        .contains("no figure is converted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "max (EUR),cost (Option B)|9,8",
        "max (EUR),cost (COGS)|9,8",
        "tank (t),stock (at 80% use)|9,8",
        "tank (l),use (last 30 days)|9,8"
      })
  void proseInBracketsChangesNoFigure(String text) {
    assertThat(read(text).warnings()).singleElement().asString().contains("is no known unit");
    assertThat(figures).containsExactlyInAnyOrder(9.0, 8.0);
  }
}
