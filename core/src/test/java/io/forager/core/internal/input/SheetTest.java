package io.forager.core.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.InputException;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.table.ReadOptions;
import io.forager.core.table.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
  private static final Column ID = Column.text("id").or("name").required();
  private static final Column COST = Column.number("unit cost").required();
  private static final Column WEIGHT = Column.number("weight").emptyMeans(1);
  private static final TableSchema COSTS = TableSchema.of("costs", ID, COST, WEIGHT);
  private static final List<String> CLEAN = List.of("007=1234.5", "Zoë=0.25");

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private final ReadOptions.Builder options = ReadOptions.builder().warningListener(warnings::add);

  private List<String> read(Path file, Function<Row, Object> value) {
    List<String> rows = new ArrayList<>();
    Receipt receipt = Receipt.of(options.build());
    Input.open(file, receipt)
        .table()
        .read(COSTS)
        .forEach(
            row -> {
              rows.add(row.text(ID) + "=" + value.apply(row));
              row.number(WEIGHT);
            });
    receipt.finish();
    return rows;
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("my table.csv"), text.replace('|', '\n'));
  }

  private List<String> read(String text) throws IOException {
    return read(file(text), row -> row.number(COST));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,unit cost|007,1234.5|Zoë,0.25",
        "\uFEFFID;Unit_Cost\r007;1.234,5\rZoë;0,25\r",
        "sep=;|\"UnitCost (€)\";note;Name|1 234,50 €;\"a;|b\";007|25%;;Zoe\u0308|",
        "Costs for 2027||by,finance|id\tunit cost|007\t$1,234.50||Zoë\t2.5E-1|Total\t1234.75",
        "id, unit cost,|007, \"1,234.500\",|,,|Zoë, .25,|,1234.75,",
        "İD,UNİT COST|007,1'234.5|Zoë,0.250"
      })
  void readsTheSameTableHoweverItWasSaved(String text) throws IOException {
    assertThat(read(text)).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void findsTheEncoding(String encoding) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.csv"),
            "id,unit cost\r\n007,1234.5\r\nZoë,0.25\r\n",
            Charset.forName(encoding));

    assertThat(read(file, row -> row.number(COST))).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "id;unit cost|a;1.234#row 2, column unit cost: '1.234' may be a decimal or thousands; say"
            + " which with --decimal",
        "id,unit cost|a,1,5#row 2: has 3 cells under a header of 2",
        "id,unit cost,weight|a,1#row 2: has 2 cells",
        "id,unit cost|a,NaN#'NaN' will not do; give a number",
        "id,unit cost|a,1e999#give a number",
        "id,unit cost|\"a,1|b,2#line 2: a quote is never closed",
        "id,unit cots|a,1#is 'unit cots' misspelt?",
        "id,unit cost,Unit Cost|a,1,2#is there twice",
        "id,unit cost|a,1|b,2|Total,7#looks like a totals row",
        "` | `#is empty"
      })
  void namesPlaceValueAndCure(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("my table.csv")
        .hasMessageContaining(message);
  }

  @Test
  void anOptionOrAnotherCellSettlesAnAmbiguousNumber() throws IOException {
    assertThat(read("id;unit cost|a;1.234|b;2,5")).contains("a=1234.0");
    assertThat(read("id,unit cost|a,1.234")).contains("a=1.234");
    options.decimalMark(ReadOptions.DecimalMark.COMMA);
    assertThat(read("id;unit cost|a;1,234")).contains("a=1.234");
  }

  @Test
  void anotherCodePageIsNeverGuessed() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.csv"), "id,unit cost\nМосква,1\n", Charset.forName("windows-1251"));
    assertThatThrownBy(() -> read(file, row -> "")).hasMessageContaining("--encoding");
    options.encoding(Charset.forName("windows-1251"));

    assertThat(read(file, row -> "")).containsExactly("Москва=");
  }

  @Test
  void aCustomerCalledTotalIsDataAndAMisspeltColumnIsAWarning() throws IOException {
    assertThat(read("id,unit cost,wieght|a,1,1|Total,5,2|b,2,3")).hasSize(3);
    assertThat(warnings).singleElement().asString().contains("'wieght'", "did you mean 'weight'");
  }

  @Test
  void reportsTwentyFaultsTogether() {
    assertThatThrownBy(() -> read("id,unit cost" + "|a,x".repeat(50)))
        .message()
        .hasLineCount(21)
        .contains("row 21", "more faults");
  }

  @Test
  void readsClockTimesAndDates() throws IOException {
    assertThat(
            read(
                file("id,unit cost|a,8:30|b,2:15 PM|c,7.5|d,12 am"),
                row -> row.number(COST.measuring(Quantity.TIME.per()))))
        .containsExactly("a=8.5", "b=14.25", "c=7.5", "d=0.0");
    assertThat(
            read(
                file("id,unit cost|a,01/02/2027|b,13/02/2027|c,2027-03-04 08:30|d,5 Mar 2027"),
                row -> row.date(COST)))
        .containsExactly(
            "a=2027-02-01T00:00", "b=2027-02-13T00:00", "c=2027-03-04T08:30", "d=2027-03-05T00:00");
    assertThatThrownBy(() -> read(file("id,unit cost|a,01/02/2027"), row -> row.date(COST)))
        .hasMessageContaining("--dates");
  }

  @Test
  void findsItsSheetInAWorkbookAndKeepsPaddedIds() throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream stream = Files.newOutputStream(file);
        Workbook workbook = new Workbook(stream, "test", null)) {
      workbook.newWorksheet("Notes").value(0, 0, "read me");
      Worksheet sheet = workbook.newWorksheet("Costs");
      List<List<Object>> rows =
          List.of(List.of("id", "unit cost"), List.of(7, 1234.5), List.of("Zoë", 0.25));
      for (int cell = 0; cell < 6; cell++) {
        if (rows.get(cell / 2).get(cell % 2) instanceof Number number) {
          sheet.value(2 + cell / 2, 1 + cell % 2, number);
        } else {
          sheet.value(2 + cell / 2, 1 + cell % 2, rows.get(cell / 2).get(cell % 2).toString());
        }
      }
      sheet.style(3, 1).format("000").set();
    }

    assertThat(read(file, row -> row.number(COST))).isEqualTo(CLEAN);
    assertThat(Book.open(file, Receipt.of(options.build())).has(COSTS)).isTrue();
    assertThat(warnings).singleElement().asString().contains("sheet Notes is not read");
  }

  @Test
  void unpacksAGzippedFileAndRefusesACutOne() throws IOException {
    Path file = folder.resolve("t.csv.gz");
    try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(file))) {
      packed.write("id,unit cost\n007,1234.5\nZoë,0.25".getBytes(StandardCharsets.UTF_8));
    }
    assertThat(read(file, row -> row.number(COST))).isEqualTo(CLEAN);

    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 30));
    assertThatThrownBy(() -> read(file, row -> "")).hasMessageContaining("cut gzip file");
  }

  @ParameterizedTest
  @CsvSource({
    "2027-03-01T06:00:00Z,2027-03-01T09:30:00+02:00,2027-03-01T07:30",
    "2027-03-01 06:00 +01:00,2027-03-01T06:00:00.000Z,2027-03-01T07:00",
    "2027-03-01,46447.25,2027-03-01T06:00",
    "3/14/27,3/1/27 6:00 PM,2027-03-01T18:00",
    "1-Mar-27,01.03.27,2027-03-01T00:00"
  })
  void readsZonesSerialsAndShortYearsOnOneCalendar(String first, String second, String expected)
      throws IOException {
    assertThat(read(file("id,unit cost|a," + first + "|b," + second), row -> row.date(COST)))
        .contains("b=" + expected);
  }

  @Test
  void readsAWorkbookWithoutStyles() throws IOException {
    Path file = folder.resolve("bare.xlsx");
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml";
    String text = "<c r='%s' t='inlineStr'><is><t>%s</t></is></c>";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type + "'/></Types>",
            "xl/workbook.xml",
            "<workbook"
                + " xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet"
                + " name='S' sheetId='1' r:id='a'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a'"
                + " Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet'"
                + " Target='s.xml'/></Relationships>",
            "xl/s.xml",
            "<worksheet><sheetData><row r='1'>"
                + text.formatted("A1", "id")
                + text.formatted("B1", "unit cost")
                + "</row><row r='2'>"
                + text.formatted("A2", "a")
                + "<c r='B2'><v>2</v></c></row></sheetData></worksheet>");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }

    assertThat(read(file, row -> row.number(COST))).containsExactly("a=2.0");
  }

  @Test
  void refusesAWorkbookThatUnpacksWithoutEnd() throws IOException {
    Path file = folder.resolve("huge.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write(new byte[20 << 20]);
    }

    assertThatThrownBy(() -> read(file, row -> ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("unpacks to more than 16 MB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1+1",
        "+x",
        "-5",
        "-a",
        "@cmd",
        "'=1",
        "'plain",
        "a\"b,c",
        "#1",
        "</script>",
        "two\nlines"
      })
  void anIdIsInertInCsvAndReadsBackAsItself(String id) throws IOException {
    Path file = folder.resolve("out/t.csv");
    Table.builder("t", "id", "unit cost").row(id, 0.1 + 0.2).build().writeCsv(file);

    assertThat(Files.readAllLines(file).get(1)).doesNotMatch("\"?([=+@]|-\\D).*");
    assertThat(read(file, row -> row.number(COST))).containsExactly(id + "=" + (0.1 + 0.2));
    assertThat(folder.resolve("out").toFile().list()).containsExactly("t.csv");
  }

  @Test
  void thePaddingOfANumberFormatMakesNoDate() throws IOException {
    Path file = folder.resolve("marks.xlsx");
    try (OutputStream stream = Files.newOutputStream(file);
        Workbook book = new Workbook(stream, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("costs");
      sheet.value(0, 0, "id");
      sheet.value(0, 1, "unit cost");
      sheet.value(1, 0, "a");
      sheet.value(1, 1, 5);
      sheet.style(1, 1).format("#,##0_D_M").set();
    }

    assertThat(read(file, row -> row.number(COST))).containsExactly("a=5.0");
  }

  @Test
  void aFirmCalledTotalIsData() throws IOException {
    assertThat(read("id,unit cost|a,2" + "|Esso Total,2".repeat(20_000))).hasSize(20_001);
  }

  @Test
  void aNamedSubtotalIsLeftOutOnlyIfItAddsUp() throws IOException {
    assertThat(read("id,unit cost|a,1|b,2|North Total,3|c,4|Station Total,5"))
        .containsExactly("a=1.0", "b=2.0", "c=4.0", "Station Total=5.0");
    assertThat(warnings).singleElement().asString().contains("row 4");
  }
}
