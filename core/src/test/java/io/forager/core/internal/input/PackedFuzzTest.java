package io.forager.core.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.forager.core.InputException;
import io.forager.core.internal.calendar.Calendar;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.table.ReadOptions;
import io.forager.core.testing.Mutations;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks and gzipped files, damaged both in their packing and within it. */
class PackedFuzzTest {
  private static final Column PRODUCT = Column.id("product", "product").required();
  private static final Column QUANTITY = Column.number("quantity", Quantity.AMOUNT).required();
  private static final TableSchema DEMAND =
      TableSchema.of("demand", PRODUCT, Calendar.PERIOD.required(), Calendar.YEAR, QUANTITY)
          .orWide(Calendar.PERIOD, QUANTITY);
  private static final String TEXT =
      "product,Jan27,Feb27,1st Quarter,Year\nbolt,5 kg,1.2k,6,6\nAll Total,5,1200,6,6\n";

  /** An attribute's value or an element's text: damage there leaves the XML well formed. */
  private static final Pattern VALUE =
      Pattern.compile("(?<==\")[^\"]{1,20}(?=\")|(?<=>)[^<]{1,20}(?=<)");

  private static final List<String> EXTREMES =
      List.of(
          "",
          "0",
          "-1",
          "1e308",
          "1e999999999",
          "1e-999999999",
          "2147483647",
          "2958466",
          "NaN",
          "XFD1048576",
          "ZZZZZZ1",
          "A99999999",
          "A1:XFD1048576",
          "s",
          "b",
          "e",
          "d",
          "str",
          "inlineStr",
          "yyyy",
          "[h]:mm",
          "0%",
          "000");

  @TempDir Path folder;

  private void attempt(byte[] content, String name, String shown) throws IOException {
    Path file = Files.write(folder.resolve(name), content);
    Mutations.attempt(() -> read(file), shown);
  }

  private static void read(Path file) {
    Receipt receipt = Receipt.of(ReadOptions.defaults());
    Sheet sheet = Input.open(file, receipt).table().read(DEMAND);
    Calendar calendar = Calendar.definedBy(sheet);
    sheet.forEach(row -> row.nonNegative(QUANTITY, calendar.index(row)));
    receipt.finish();
  }

  @Test
  void aDamagedGzipFileIsReadOrRefusedAsBadInput() throws IOException {
    read(Files.write(folder.resolve("sound.csv.gz"), gzip(TEXT)));
    for (int seed = 0; seed < Mutations.rounds(); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      String text = Mutations.damage(TEXT, random);
      attempt(gzip(text), "demand.csv.gz", text);
      attempt(Mutations.damage(gzip(TEXT), random), "demand.csv.gz", "bytes of seed " + seed);
    }
  }

  @Test
  void soIsADamagedWorkbook() throws IOException {
    byte[] sound = workbook();
    read(Files.write(folder.resolve("sound.xlsx"), sound));
    Map<String, String> parts = unzip(folder.resolve("sound.xlsx"));
    List<String> names = parts.keySet().stream().filter(name -> name.startsWith("xl/")).toList();
    for (int seed = 0; seed < Mutations.rounds(); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      attempt(Mutations.damage(sound, random), "book.xlsx", "bytes of seed " + seed);
      String name =
          random.nextBoolean()
              ? "xl/worksheets/sheet1.xml"
              : names.get(random.nextInt(names.size()));
      Map<String, String> damaged = new LinkedHashMap<>(parts);
      damaged.put(name, damageXml(parts.get(name), random));
      attempt(zip(damaged), "book.xlsx", "seed " + seed + ", " + name + ":\n" + damaged.get(name));
    }
  }

  private static String damageXml(String xml, SplittableRandom random) {
    if (random.nextInt(4) == 0) {
      return Mutations.damage(xml, random);
    }
    List<MatchResult> values = VALUE.matcher(xml).results().toList();
    MatchResult value = values.get(random.nextInt(values.size()));
    return xml.substring(0, value.start())
        + EXTREMES.get(random.nextInt(EXTREMES.size()))
        + xml.substring(value.end());
  }

  private static byte[] workbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("demand");
      sheet.value(0, 0, "product");
      sheet.value(1, 0, 7);
      sheet.style(1, 0).format("000").set();
      for (int month = 1; month <= 2; month++) {
        sheet.value(0, month, LocalDate.of(2027, month, 1));
        sheet.style(0, month).format("mmm-yy").set();
        sheet.value(1, month, 2.5 * month);
      }
      Worksheet notes = book.newWorksheet("notes");
      notes.value(0, 0, 0.25);
      notes.style(0, 0).format("h:mm").set();
      notes.value(0, 1, 0.5);
      notes.style(0, 1).format("0%").set();
      notes.formula(1, 0, "A1*2");
      notes.value(1, 1, true);
    }
    return bytes.toByteArray();
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream packer = new GZIPOutputStream(bytes)) {
      packer.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream packer = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        packer.putNextEntry(new ZipEntry(part.getKey()));
        packer.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static Map<String, String> unzip(Path file) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    try (ZipFile archive = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(archive.entries())) {
        parts.put(entry.getName(), new String(archive.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    return parts;
  }

  @ParameterizedTest
  @CsvSource({"t=\"s\"><v>0,t=\"s\"><v>2000000000", "r=\"B2,r=\"ZZZZZZ2"})
  void aCellThatPointsFarAwayIsRefusedAtOnce(String sound, String damaged) throws IOException {
    Map<String, String> parts = unzip(Files.write(folder.resolve("sound.xlsx"), workbook()));
    parts.replaceAll((name, xml) -> xml.replace(sound, damaged));
    Path file = Files.write(folder.resolve("book.xlsx"), zip(parts));

    assertThatThrownBy(() -> read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is damaged");
  }
}
