package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.LinkSchema.CANDIDATES;
import static io.forager.networkdesign.internal.format.LinkSchema.CAPACITY;
import static io.forager.networkdesign.internal.format.LinkSchema.COUNTS;
import static io.forager.networkdesign.internal.format.LinkSchema.FACILITY_TYPE;
import static io.forager.networkdesign.internal.format.LinkSchema.FACILITY_TYPES;
import static io.forager.networkdesign.internal.format.LinkSchema.LINKS;
import static io.forager.networkdesign.internal.format.LinkSchema.USUAL_SPEED;
import static io.forager.networkdesign.internal.format.ProjectSchema.PROJECTS;
import static io.forager.networkdesign.internal.format.Schemas.CONFIG;
import static io.forager.networkdesign.internal.format.Schemas.DEMAND;
import static io.forager.networkdesign.internal.format.Schemas.INTERACTIONS;
import static io.forager.networkdesign.internal.format.Schemas.LINK;
import static io.forager.networkdesign.internal.format.Schemas.NODES;
import static io.forager.networkdesign.internal.format.Schemas.OTHER;
import static io.forager.networkdesign.internal.format.Schemas.WEIGHT;
import static io.forager.networkdesign.internal.format.TurnSchema.TURNS;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.Format;
import io.forager.core.internal.input.Input;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.Names;
import io.forager.core.internal.text.TextFile;
import io.forager.core.internal.unit.Quantity;
import io.forager.networkdesign.internal.design.Candidate;
import io.forager.networkdesign.internal.model.LinkConventions;
import io.forager.networkdesign.internal.model.NetworkDraft;
import io.forager.networkdesign.internal.project.ProjectTerms;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Fills a draft from files, and recognises each one's format by its content. */
public final class NetworkReader {
  private static final int LINES_TO_JUDGE = 20;

  private final NetworkDraft draft;
  private final Receipt receipt;
  private final CandidateTable candidates;
  private final List<ProjectTerms> projects = new ArrayList<>();
  private final boolean forDesign;

  /** What a design may choose from. */
  public record Offers(List<Candidate> candidates, List<ProjectTerms> projects) {}

  /** A reader that adds to a draft. Unless it reads for a design, it leaves all offers out. */
  public NetworkReader(NetworkDraft draft, Receipt receipt, boolean forDesign) {
    this.draft = draft;
    this.receipt = receipt;
    this.forDesign = forDesign;
    candidates = new CandidateTable(draft.links);
  }

  /** Closes the account of the reading. */
  public Offers finish() {
    List<Candidate> widenings = candidates.candidates;
    String phrase = Words.count(widenings.size(), "candidate") + " for widening";
    if (!widenings.isEmpty() && !forDesign) {
      receipt.ignored("", phrase, "only design widens links");
    } else if (!widenings.isEmpty() && projects.isEmpty()) {
      receipt.read(phrase);
    } else if (!widenings.isEmpty()) {
      receipt.doubt(
          "",
          "",
          "only projects are chosen, and none of the " + phrase,
          "--ignore y_max leaves them out");
    }
    if (!projects.isEmpty() && forDesign) {
      double total = projects.stream().mapToDouble(ProjectTerms::cost).sum();
      receipt.read(
          Words.count(projects.size(), "project")
              + ", costing "
              + Words.number(total)
              + receipt.units().of(ProjectSchema.INVESTMENT).map(own -> " " + own.unit()).orElse("")
              + " in all");
    } else if (!projects.isEmpty()) {
      receipt.assumed(
          "",
          "",
          "the network is today's, without its " + Words.count(projects.size(), "new link"));
    }
    draft.close(receipt);
    return new Offers(projects.isEmpty() ? widenings : List.of(), projects);
  }

  /** Reads a whole problem. */
  public void read(NetworkSource source) {
    Input network = Input.open(source.network(), receipt);
    if (source.demand().isEmpty()) {
      network.requireBook();
    }
    Book book = network.book();
    source.units().time().ifPresent(unit -> receipt.units().fix(Quantity.TIME, unit));
    draft.zones.takeAsNodes(source.zonesAreNodes());
    boolean isGmns = readLinks(network, source);
    receipt.read(Words.count(draft.links.size(), "link"));
    readRest(book);
    source.nodes().ifPresent(this::readNodes);
    source.turns().ifPresent(file -> new TurnTable(draft).read(Input.open(file, receipt).table()));
    readProjects(book, source.projects());
    if (isGmns && !network.isBook()) {
      Gmns.warnOfCompanions(source.network(), receipt);
    }
    Optional<Path> demand =
        source
            .demand()
            .or(() -> book.has(DEMAND) ? Optional.empty() : matricesIn(source.network()));
    demand.ifPresentOrElse(this::readDemand, () -> DemandTable.read(book.table(DEMAND), draft));
  }

  /** Reads a whole problem from plain tables in memory. */
  public void read(Book book) {
    LinkTable.read(LinkTable.open(book.table(LINKS), LINKS), false, draft, candidates);
    readRest(book);
    DemandTable.read(book.table(DEMAND), draft);
  }

  /** Reads nodes from a table or a TNTP node file. */
  public void readNodes(Path file) {
    Input input = Input.open(file, receipt);
    if (input.isBook() || isDelimited(input.text())) {
      NodeTable.read(input.table(), draft);
    } else {
      receipt.used(input.name(), "", "the nodes' positions");
      new Tntp(input.text(), draft, receipt).readNodes();
    }
  }

  /** Reads links that may be widened. */
  public void readCandidates(Path file) {
    candidates.read(Input.open(file, receipt).table().read(CANDIDATES));
  }

  /** Reads interactions from a list, or from a matrix with a row per slowed link. */
  public void readInteractions(RawTable table) {
    Sheet sheet = table.read(INTERACTIONS);
    boolean isMatrix = sheet.crosstab().isPresent();
    (isMatrix ? sheet.requireRows() : sheet)
        .forEach(
            row -> {
              String link = row.text(LINK);
              String other = row.text(OTHER);
              if (row.has(WEIGHT) || !isMatrix) {
                draft.interact(link, other, row.nonNegative(WEIGHT));
              }
            });
  }

  /** Reads the links in their format, and says whether that is GMNS. */
  private boolean readLinks(Input network, NetworkSource source) {
    return network.read(
        "a road network",
        List.of(
            new Format<Boolean>(
                "tntp",
                "tags such as <NUMBER OF LINKS>",
                NetworkReader::isTntp,
                input -> readTntp(input, source)),
            new Format<Boolean>(
                "gmns",
                "links with from_node_id",
                input -> Gmns.recognises(links(input)),
                input -> readTable(input, source, true)),
            new Format<Boolean>(
                "tables",
                "links with from and to",
                input -> true,
                input -> readTable(input, source, false))));
  }

  private boolean readTntp(Input input, NetworkSource source) {
    settleConventions(input.book(), source, false);
    Tntp tntp = new Tntp(input.text(), draft, receipt);
    tntp.readNetwork();
    projects.addAll(tntp.projects);
    return false;
  }

  private boolean readTable(Input input, NetworkSource source, boolean isGmns) {
    settleConventions(input.book(), source, isGmns);
    if (isGmns) {
      Gmns.readLinks(input.book(), links(input), draft, candidates);
    } else {
      LinkTable.read(LinkTable.open(links(input), LINKS), false, draft, candidates);
    }
    return isGmns;
  }

  /** Reads what must be known before the links. The caller's word overrules the tables. */
  private void settleConventions(Book book, NetworkSource source, boolean isPerLane) {
    StatedUnits units =
        source
            .units()
            .over(
                book.find(
                        CONFIG.deriving(
                            "dataset_name",
                            "short_length",
                            "crs",
                            "geometry_field_format",
                            "currency",
                            "version_number",
                            "id_type"))
                    .map(StatedUnits::read)
                    .orElse(StatedUnits.NONE));
    Map<String, Double> capacities = new HashMap<>();
    Map<String, Double> speeds = new HashMap<>();
    book.find(FACILITY_TYPES)
        .ifPresent(
            sheet ->
                sheet.forEach(
                    row -> {
                      String type = Names.key(row.text(FACILITY_TYPE));
                      capacities.put(type, row.positive(CAPACITY));
                      if (row.has(USUAL_SPEED)) {
                        speeds.put(type, row.positive(USUAL_SPEED));
                      }
                    }));
    source.capacities().forEach((type, capacity) -> capacities.put(Names.key(type), capacity));
    draft.conventions(
        new LinkConventions(
            units.length(),
            units.speed(),
            isPerLane,
            false,
            Map.copyOf(capacities),
            Map.copyOf(speeds)));
    ClassTables.readUses(book, draft.uses);
  }

  /** Reads the optional tables that name the links. */
  private void readRest(Book book) {
    book.findTable(NODES).ifPresent(table -> NodeTable.read(table, draft));
    book.findTable(TURNS).ifPresent(table -> new TurnTable(draft).read(table));
    book.findTable(INTERACTIONS).ifPresent(this::readInteractions);
    book.find(COUNTS).ifPresent(sheet -> LinkTable.readCounts(sheet, draft));
    book.find(CANDIDATES).ifPresent(candidates::read);
    ClassTables.readClasses(book, draft);
  }

  /** A table that merely lies beside candidates for widening does not displace them. */
  private void readProjects(Book book, Optional<Path> file) {
    if (!forDesign) {
      book.leaveOut("the network is today's", PROJECTS.name());
      file.ifPresent(
          named -> receipt.ignored(named.toString(), "the projects", "only design builds them"));
    } else if (file.isPresent()) {
      projects.addAll(new ProjectTable(Input.open(file.get(), receipt).table(), draft).read());
    } else if (candidates.candidates.isEmpty()) {
      book.findTable(PROJECTS)
          .ifPresent(table -> projects.addAll(new ProjectTable(table, draft).read()));
    } else {
      book.leaveOut("only the candidates are widened, unless --projects names it", PROJECTS.name());
    }
  }

  private void readDemand(Path file) {
    if (Omx.recognises(file)) {
      new OmxDemand(file, draft, receipt).read();
      return;
    }
    Input trips = Input.open(file, receipt);
    if (isTntp(trips)) {
      receipt.used(trips.name(), "", "format tntp");
      new Tntp(trips.text(), draft, receipt).readTrips();
    } else {
      DemandTable.read(trips.table(), draft);
    }
  }

  private static Optional<Path> matricesIn(Path folder) {
    return Optional.of(folder.resolve(DEMAND.name() + ".omx")).filter(Files::isRegularFile);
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
}
