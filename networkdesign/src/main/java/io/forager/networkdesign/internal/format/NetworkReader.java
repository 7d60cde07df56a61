package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.Schemas.CLASS;
import static io.forager.networkdesign.internal.format.Schemas.LINK;
import static io.forager.networkdesign.internal.format.Schemas.LINKS;
import static io.forager.networkdesign.internal.format.Schemas.TOLL_WEIGHT;
import static io.forager.networkdesign.internal.format.Schemas.WEIGHT;

import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Format;
import io.forager.core.internal.input.Input;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.text.TextFile;
import io.forager.networkdesign.internal.design.Candidate;
import io.forager.networkdesign.internal.model.Draft;
import io.forager.networkdesign.internal.model.Fleet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Fills a draft from files, and recognises each one's format by its content. */
public final class NetworkReader {
  private static final int LINES_TO_JUDGE = 20;

  private final Draft draft;
  private final Receipt receipt;
  private final List<Candidate> candidates = new ArrayList<>();
  private final NodeTable nodes;

  /** A reader that adds to a draft. */
  public NetworkReader(Draft draft, Receipt receipt) {
    this.draft = draft;
    this.receipt = receipt;
    nodes = new NodeTable(draft);
  }

  /** Closes the account of the reading, and gives the links that may be widened. */
  public List<Candidate> finish(boolean forDesign) {
    if (!candidates.isEmpty() && forDesign) {
      receipt.read(Words.count(candidates.size(), "candidate") + " for widening");
    } else if (!candidates.isEmpty()) {
      receipt.ignored(
          "",
          Words.count(candidates.size(), "candidate") + " for widening",
          "only design widens links");
    }
    draft.close(receipt);
    return candidates;
  }

  /** Reads a whole problem from a folder or workbook. */
  public void read(Path tables) {
    Input input = Input.open(tables, receipt);
    Book book = input.requireBook();
    readNetwork(input);
    DemandTable.read(book.table(Schemas.DEMAND), nodes, draft);
  }

  /** Reads a whole problem from plain tables in memory. */
  public void read(Book book) {
    readTables(book, book.table(LINKS), false);
    DemandTable.read(book.table(Schemas.DEMAND), nodes, draft);
  }

  /** Reads a network, which may be a set of tables, and its demand. */
  public void read(Path network, Path demand) {
    readNetwork(Input.open(network, receipt));
    Input trips = Input.open(demand, receipt);
    if (isTntp(trips)) {
      receipt.used(trips.name(), "", "format tntp");
      new Tntp(trips.text(), draft, receipt).readTrips();
    } else {
      DemandTable.read(trips.table(), nodes, draft);
    }
  }

  /** Reads node positions from a table or a TNTP node file. */
  public void readNodes(Path file) {
    Input input = Input.open(file, receipt);
    if (input.isBook() || isDelimited(input.text())) {
      nodes.read(input.table().read(Schemas.NODES));
    } else {
      receipt.used(input.name(), "", "the nodes' positions");
      new Tntp(input.text(), draft, receipt).readNodes();
    }
  }

  /** Reads links that may be widened. */
  public void readCandidates(Path file) {
    new LinkTable(draft, candidates)
        .readCandidates(Input.open(file, receipt).table().read(Schemas.CANDIDATES));
  }

  /** Reads interactions from a list, or from a matrix with a row per slowed link. */
  public void readInteractions(RawTable table) {
    readInteractions(table.read(Schemas.INTERACTIONS));
  }

  private void readInteractions(Sheet sheet) {
    boolean isMatrix = sheet.crosstab().isPresent();
    (isMatrix ? sheet.requireRows() : sheet)
        .forEach(
            row -> {
              String link = row.text(LINK);
              String other = row.text(Schemas.OTHER);
              if (row.has(WEIGHT) || !isMatrix) {
                draft.interact(link, other, row.nonNegative(WEIGHT));
              }
            });
  }

  private void readNetwork(Input network) {
    network.read(
        "a road network",
        List.of(
            format(
                "tntp",
                "tags such as <NUMBER OF LINKS>",
                NetworkReader::isTntp,
                input -> new Tntp(input.text(), draft, receipt).readNetwork()),
            format(
                "gmns",
                "links with from_node_id",
                input -> links(input).fits(Column.text("from_node_id")),
                input -> readTables(input.book(), links(input), true)),
            format(
                "tables",
                "links with from and to",
                input -> true,
                input -> readTables(input.book(), links(input), false))));
    receipt.read(Words.count(draft.roads().size(), "link"));
  }

  private Format<Draft> format(
      String name, String shape, Predicate<Input> fits, Consumer<Input> reader) {
    return new Format<>(
        name,
        shape,
        fits,
        input -> {
          reader.accept(input);
          return draft;
        });
  }

  private static RawTable links(Input input) {
    return input.isFolder() || input.book().has(LINKS) ? input.book().table(LINKS) : input.table();
  }

  private static boolean isTntp(Input input) {
    return !input.isBook() && Tntp.recognises(input.text());
  }

  private static boolean isDelimited(TextFile file) {
    return file.text()
        .lines()
        .limit(LINES_TO_JUDGE)
        .anyMatch(line -> line.contains(",") || line.matches(".*;.+;.*"));
  }

  private void readTables(Book book, RawTable links, boolean isGmns) {
    LinkTable reader = new LinkTable(draft, candidates);
    reader.read(
        links.read(LINKS),
        book.find(Schemas.CONFIG).map(GmnsUnits::read).orElse(GmnsUnits.NONE),
        isGmns);
    book.find(Schemas.NODES).ifPresent(nodes::read);
    book.find(Schemas.INTERACTIONS).ifPresent(this::readInteractions);
    book.find(Schemas.CANDIDATES).ifPresent(reader::readCandidates);
    book.leaveOut("every turn is allowed, and free", "movement", "turns");
    readClasses(book);
  }

  private void readClasses(Book book) {
    Ids names = new Ids("vehicle class");
    Optional<Sheet> classes = book.find(Schemas.CLASSES);
    classes.ifPresent(sheet -> sheet.forEach(row -> names.add(row.text(CLASS))));
    Map<String, List<String>> bans = new HashMap<>();
    book.find(Schemas.BANS)
        .ifPresent(
            sheet ->
                sheet.forEach(
                    row ->
                        bans.computeIfAbsent(
                                names.get(names.indexOf(row.text(CLASS))),
                                name -> new ArrayList<>())
                            .addAll(draft.directionsOf(row.text(LINK)))));
    classes.ifPresent(sheet -> sheet.forEach(row -> draft.add(fleet(row, bans))));
  }

  private static Fleet fleet(Row row, Map<String, List<String>> bans) {
    return new Fleet(
        row.text(CLASS),
        row.number(Schemas.EQUIVALENTS),
        row.has(TOLL_WEIGHT) ? row.nonNegative(TOLL_WEIGHT) : null,
        bans.getOrDefault(row.text(CLASS), List.of()));
  }
}
