package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.LinkSchema.FROM;
import static io.forager.networkdesign.internal.format.LinkSchema.ID;
import static io.forager.networkdesign.internal.format.LinkSchema.TO;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.schema.TableSchema;
import io.forager.core.table.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A row of the table {@code links} of an earlier run, which may have been on another network.
 *
 * @param time NaN if the run saved none, or the link was closed
 */
public record SavedLink(String id, String from, String to, double flow, double time) {
  private static final Column FLOW = Column.number("flow").required();
  private static final Column TIME = Column.number("time");

  /** Reads them all from a folder or workbook. */
  public static List<SavedLink> readAll(Path run, ReadOptions options) {
    Receipt receipt = Receipt.ofPart(options);
    TableSchema schema =
        TableSchema.ofPlan("links", ID, FROM, TO, FLOW, TIME)
            .deriving(
                PlanReader.WRITTEN.stream()
                    .filter(name -> !name.equals("flow") && !name.equals("time"))
                    .toArray(String[]::new));
    RawTable table = Book.open(run, receipt).table(schema);
    String[] ofClasses =
        table.peek(schema).spareTitles().stream()
            .filter(title -> title.startsWith("vehicles_"))
            .toArray(String[]::new);
    List<SavedLink> links = new ArrayList<>();
    table.read(schema.deriving(ofClasses)).requireRows().forEach(row -> links.add(of(row)));
    receipt.read("an earlier run with " + Words.count(links.size(), "link"));
    receipt.finish();
    return List.copyOf(links);
  }

  private static SavedLink of(Row row) {
    return new SavedLink(
        row.text(ID, ""),
        row.text(FROM),
        row.text(TO),
        row.nonNegative(FLOW, 0),
        row.has(TIME) && row.isNumber(TIME) ? row.number(TIME) : Double.NaN);
  }
}
