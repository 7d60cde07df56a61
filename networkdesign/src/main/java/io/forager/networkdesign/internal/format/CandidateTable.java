package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.LinkSchema.FROM;
import static io.forager.networkdesign.internal.format.LinkSchema.ID;
import static io.forager.networkdesign.internal.format.LinkSchema.LEAST;
import static io.forager.networkdesign.internal.format.LinkSchema.MOST;
import static io.forager.networkdesign.internal.format.LinkSchema.PRICE;
import static io.forager.networkdesign.internal.format.LinkSchema.TO;

import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.networkdesign.internal.design.Candidate;
import io.forager.networkdesign.internal.model.LinkList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Gathers the links that may be widened, from columns of the links or from a table of their own.
 */
final class CandidateTable {
  final List<Candidate> candidates = new ArrayList<>();

  private final LinkList links;

  CandidateTable(LinkList links) {
    this.links = links;
  }

  /**
   * Reads a table of candidates, each named by its link's id or by its ends. A row offers a two-way
   * road both ways, unless the other direction has a row of its own.
   */
  void read(Sheet sheet) {
    sheet.requireRows();
    Set<String> named = new HashSet<>();
    List<Candidate> implied = new ArrayList<>();
    sheet.forEach(
        row -> {
          String name = row.has(ID) ? row.text(ID) : row.text(FROM) + "-" + row.text(TO);
          if (row.isSound()) {
            int link = links.indexOf(name);
            named.add(links.get(link).id());
            Optional<Candidate> offered = add(row, link);
            links
                .reverseOf(link)
                .flatMap(back -> offered.map(own -> own.implying(links.get(back).id())))
                .ifPresent(implied::add);
          }
        });
    implied.stream()
        .filter(candidate -> !named.contains(candidate.link()))
        .forEach(candidates::add);
  }

  /** Makes a link a candidate, if its row says so. */
  Optional<Candidate> add(Row row, int link) {
    double least = row.nonNegative(LEAST);
    double most = row.nonNegative(MOST);
    if (!(most > 0 || least > 0)) {
      return Optional.empty();
    }
    Candidate candidate = new Candidate(links.get(link).id(), row.nonNegative(PRICE), least, most);
    candidates.add(candidate);
    return Optional.of(candidate);
  }
}
