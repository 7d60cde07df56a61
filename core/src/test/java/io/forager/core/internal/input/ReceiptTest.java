package io.forager.core.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.InputException;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.internal.unit.Unit;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Reading;
import io.forager.core.testing.Mutations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads a small model of stores, with a table of each layout. */
class ReceiptTest {
  private static final Column STORE = Column.id("store", "store").required();
  private static final Column WEIGHT = Column.number("weight").absentMeans(1);
  private static final Column COST = Column.number("cost", Quantity.MONEY).emptyIsDoubted(0);
  private static final Column TO = Column.id("to", "store").required();
  private static final Column TIME =
      Column.number("time", Quantity.TIME).required().emptyMeansNoRoute();
  private static final Column PERIOD = Column.moment("period").required();
  private static final Column SOLD = Column.number("sold", Quantity.AMOUNT).required();
  private static final Column HORIZON = Column.number("horizon", Quantity.TIME).required();
  private static final Column GOAL = Column.word("goal", "cost", "cost-per-unit");
  private static final TableSchema STORES =
      TableSchema.of(
              "stores", STORE, WEIGHT, COST, Column.unread("lead_time", "goods come at once"))
          .oneRowPer(STORE);
  private static final TableSchema TIMES =
      TableSchema.of("times", STORE, TO, TIME).orMatrix(STORE, TO, TIME).oneRowPer(STORE, TO);
  private static final TableSchema SALES =
      TableSchema.of("sales", STORE, PERIOD, SOLD).orWide(PERIOD, SOLD);
  private static final TableSchema SETTINGS = TableSchema.settings("settings", HORIZON, GOAL);

  @TempDir Path folder;
  private final ReadOptions.Builder options = ReadOptions.builder();
  private final List<String> seen = new ArrayList<>();

  @BeforeEach
  void writeStores() throws IOException {
    write("stores.csv", "store|A");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text.replace('|', '\n'));
  }

  private Reading read() {
    return read(folder);
  }

  private Reading read(Path input) {
    seen.clear();
    Receipt receipt = Receipt.of(options.build());
    receipt.units().fix(Quantity.TIME, Unit.HOUR);
    Book book = Book.open(input, receipt);
    book.read(STORES)
        .forEach(row -> seen.add(row.text(STORE) + row.number(WEIGHT) + "," + row.number(COST)));
    book.find(TIMES)
        .ifPresent(
            sheet ->
                sheet.forEach(
                    row -> seen.add(row.text(STORE) + row.text(TO) + row.number(TIME, -1))));
    book.find(SALES)
        .ifPresent(
            sheet ->
                sheet.forEach(
                    row -> seen.add(row.text(STORE) + row.text(PERIOD) + "=" + row.number(SOLD))));
    book.find(SETTINGS)
        .ifPresent(
            sheet ->
                sheet.forEach(
                    row -> seen.add(row.number(HORIZON) + (row.has(GOAL) ? row.word(GOAL) : ""))));
    book.leaveOut("no parts are planned", "bom");
    return receipt.finish();
  }

  @Test
  void whatIsNotReadIsListedAndWarnedOfWithoutAListener() throws IOException {
    write("stores.csv", "store,POP2020,Lead time days,blank|A,5,2,");
    write("warehouses.csv", "id|W");
    write("bom.csv", "id|W");
    write("README.md", "words");

    Reading reading = read();
    assertThat(reading.summary().get("Not read"))
        .isEqualTo(
            "table bom.csv: no parts are planned; table warehouses.csv; column Lead time days of"
                + " stores.csv: goods come at once; column POP2020 of stores.csv");
    assertThat(reading.warnings())
        .hasSize(4)
        .anyMatch(line -> line.contains("--column NAME=POP2020 reads it as weight, cost"))
        .anyMatch(line -> line.contains("--table NAME=warehouses.csv"));
    assertThat(reading.table().column("subject")).contains("column blank", "file README.md");
  }

  @Test
  void flagsNameOrLeaveOutWhatIsNotRead() throws IOException {
    write("shops.csv", "store,POP2020,cost,note|B,5,7,x");
    options.table("stores", "shops.csv").column("stores.weight", "pop 2020").strict(true);
    assertThatThrownBy(this::read)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("table stores.csv", "column note");

    options.ignore("stores.csv").ignore("Note").ignore("stores.cost");
    assertThat(read().summary().get("Ignored"))
        .isEqualTo("table stores.csv; column cost of shops.csv; column note of shops.csv");
    assertThat(seen).containsExactly("B5.0,0.0");
  }

  @Test
  void aRequestThatDoesNothingIsAWarning() {
    options
        .warningListener(line -> {})
        .column("weight", "POP")
        .table("time", "t.csv")
        .ignore("stoer");

    assertThat(String.join("\n", read().warnings()))
        .contains("no column 'POP'", "did you mean 'times'", "did you mean 'store'");
  }

  @Test
  void aMisspeltTableIsAnErrorUnlessSomebodyListens() throws IOException {
    write("setings.csv", "setting,value|horizon,2");
    assertThatThrownBy(this::read).hasMessageContaining("did you mean 'settings'?");

    options.warningListener(line -> {});
    assertThat(read().warnings()).hasSize(1);
  }

  @Test
  void anEmptyCostAmongGivenOnesAndIdsThatDifferInCaseAreDoubts() throws IOException {
    write("stores.csv", "store,cost|Suburb,5|Town,|Mill,");
    write("times.csv", "store,to,time|Town,SUBURB,1");

    assertThat(String.join("\n", read().warnings()))
        .contains("rows 3, 4 is taken as 0", "'SUBURB' and 'Suburb' are two stores")
        .hasLineCount(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "store,to,time (min)|A,A,0|A,B,30|B,A,NA|B,B,",
        "minutes,A,B|A,0,30|B,inf,",
        "Travel times,,|from/to (min),A,B|A,0,30|B,null,",
        ",A,B,Total,Remarks|A,0,0:30,1,checked|B,,,0,"
      })
  void aMatrixReadsAsItsLongTable(String times) throws IOException {
    write("times.csv", times);
    read();

    assertThat(seen).endsWith("AA0.0", "AB0.5", "BA-1.0", "BB-1.0");
  }

  @Test
  void aWideTableReadsAsItsLongTableWithoutTextAndTotals() throws IOException {
    write("sales.csv", "store,Description,Jan,Feb,Q1 total|A,Bolt M8,5,,5|B,8 mm nut,1,2,3");

    assertThat(read().summary().get("Not read")).contains("column Description", "column Q1 total");
    assertThat(seen).endsWith("AJan=5.0", "BJan=1.0", "BFeb=2.0");
  }

  @Test
  void aRepeatedKeyNamesBothRows() throws IOException {
    write("times.csv", "store,to,time|A,B,1|A,b,1|B,A,1|A,B,2");

    assertThatThrownBy(this::read)
        .hasMessageEndingWith(
            "row 5, column store: 'A' is given twice with the same to, first in row 2; keep one");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "setting,value,unit|horizon,7,days|Goal,Cost per unit,",
        "setting,value,|horizon,7,days|goal,cost-per-unit,",
        "name,value|goal,cost-per-unit|horizon (weeks),1",
        "setting,value|horizon,7 days|goal,cost-per-unit"
      })
  void aSettingHasAUnitLikeAnyColumn(String settings) throws IOException {
    write("settings.csv", settings);

    assertThat(read().warnings()).isEmpty();
    assertThat(seen).endsWith("168.0cost-per-unit");
  }

  @Test
  void aBadSettingIsNamedWithItsRow() throws IOException {
    write("settings.csv", "setting,value|horizon,1|gaol,cost|horizon,2");
    assertThatThrownBy(this::read)
        .hasMessageContainingAll(
            "row 3: 'gaol' is not a setting", "row 4: 'horizon' has a second row");

    write("settings.csv", "setting,value|goal,cost|horizon,soon");
    assertThatThrownBy(this::read).hasMessageContaining("row 3, setting horizon: 'soon'");
  }

  @Test
  void damagedFilesAreReadOrRefusedAsBadInput() throws IOException {
    Mutations.tryOn(
        Map.of(
            "stores.csv", "store;weight;cost (k€)\nA;1.234,5;7\n\"B\";2;€5\nTotal;1236,5;12\n",
            "times.csv", "min,A,B\nA,0,30\nB,0:45,NA\n",
            "sales.csv", "store,Jan,Feb (kg)\nA,1,2\n",
            "settings.csv", "setting,value,unit\nhorizon,7,days\ngoal,cost,\n"),
        folder,
        this::read);
  }
}
