package io.forager.core.internal.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.InputException;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.text.TextFile;
import io.forager.core.table.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalendarTest {
  private static final Column QUANTITY = Column.number("quantity").required();
  private static final TableSchema DEMAND =
      TableSchema.of(
              "demand", Column.text("product"), Calendar.PERIOD.required(), Calendar.YEAR, QUANTITY)
          .orWide(Calendar.PERIOD, QUANTITY);

  private static Sheet sheet(String text) {
    return RawTable.of(
            TextFile.of("t.csv", text.replace('|', '\n')), Receipt.of(ReadOptions.defaults()))
        .read(DEMAND);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "Jan,Feb,Mar,1st Quarter,Apr|1,2,3,6,4 # Jan;Feb;Mar;Apr # month",
        "Jan,Feb,Mar,1Q27,Apr|1,2,3,6,4 # Jan;Feb;Mar;Apr # month",
        "Jan,Feb,Mar,3M forecast,Price 2027|1,2,3,6,9 # Jan;Feb;Mar # month",
        "product,Jan,Feb,Year|a,1,2,3|b,2,2,4 # Jan;Feb # month",
        "Level 1,Jan,Feb|Bolts,1,2 # Jan;Feb # month",
        "46023,46054|1,2 # 46023;46054 # month",
        "month,quantity|Jan27,1|Dec26,2 # Dec26;Jan27 # month",
        "month,quantity|202701,1|202612,2 # 202612;202701 # month",
        "week,quantity|2027-01,1|2026-52,2 # 2026-52;2027-01 # week",
        "date,quantity|20270104,1|20261228,2 # 20261228;20270104 # week",
        "date;quantity|Tue, 02 Mar 2027;1|March 1st, 2027;2 # March 1st, 2027;Tue, 02 Mar 2027 #"
            + " day",
        "year,month,quantity|FY27,1,1|FY26,12,2 # 2026-12;2027-01 # month",
        "year,month,quantity|2027,11,1|2027,12,2 # 11;12 # month",
        "product,month,quantity|a,Jan,1|a,Feb,2|a,Total,3 # Jan;Feb # month",
      })
  void findsThePeriodsTheirOrderAndTheirLength(String text, String labels, String length) {
    Calendar calendar = Calendar.definedBy(sheet(text));

    assertThat(calendar.labels()).containsExactly(labels.split(";"));
    assertThat(calendar.periodLength().orElseThrow()).hasToString(length);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "2027-01-01,2027-02-01|1,2 # Feb 2027",
        "date,quantity|2027-03-01 08:15,1|2027-03-02 09:30,2 # 2027-03-02",
        "46388,46419|1,2 # Feb",
        "20270104,20270111|1,2 # 2027-01-11",
      })
  void anotherTableMaySpellAPeriodOtherwise(String text, String second) {
    Calendar calendar = Calendar.definedBy(sheet(text));
    List<Integer> named = new ArrayList<>();
    sheet("period,quantity|" + second + ",1").forEach(row -> named.add(calendar.index(row)));

    assertThat(named).containsExactly(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Q1", "Total"})
  void aSubtotalInRowsIsNeverAPeriod(String label) {
    Sheet sheet = sheet("product,period,quantity|a,Jan,1|a,Feb,2|a," + label + ",4|a,Apr,1");

    assertThatThrownBy(() -> Calendar.definedBy(sheet))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'" + label + "' sums other periods");
  }
}
