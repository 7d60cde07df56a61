package io.forager.core.internal.input;

import io.forager.core.InputException;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.unit.Conversion;
import io.forager.core.internal.unit.Dimension;
import io.forager.core.internal.unit.Kind;
import io.forager.core.internal.unit.Phrase;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.internal.unit.Unit;
import io.forager.core.internal.unit.Units;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Brings the figures of one column into the problem's units, and accounts for doing so. */
final class Meter {
  final Dimension dimension;

  /** The unit of the cells that state none themselves. */
  final Phrase header;

  private final Receipt receipt;
  private final String file;
  private final String subject;
  private final Map<Phrase, Conversion> conversions = new HashMap<>();
  private final Map<String, Optional<Phrase>> cellUnits = new HashMap<>();
  private Optional<Conversion> ofHeader = Optional.empty();
  private boolean sawBareFigure;

  Meter(Dimension dimension, Phrase stated, Receipt receipt, String file, String subject) {
    this.dimension = dimension;
    // Weights in per cent are weights like any other.
    header =
        stated.isShare() && dimension.quantity().accepts(Kind.SHARE)
            ? Phrase.NONE
            : stated.asRateOf(dimension);
    this.receipt = receipt;
    this.file = file;
    this.subject = subject;
    receipt.atFinish(this::audit);
  }

  /** The unit of a cell that has this text beside its numeral, if that is a unit. */
  Optional<Phrase> unitOf(String text) {
    return text.isEmpty()
        ? Optional.of(header)
        : cellUnits.computeIfAbsent(
            text, key -> Phrase.known(text, dimension.quantity()).map(own -> own.under(header)));
  }

  /** Whether a figure in this unit is a share of something that the reader must name. */
  boolean needsBase(Phrase unit) {
    return unit.isShare()
        && !dimension.quantity().accepts(Kind.SHARE)
        && !dimension.quantity().equals(Quantity.FRACTION);
  }

  /** The conversion of a bare numeral. */
  Conversion conversion() {
    if (ofHeader.isEmpty()) {
      ofHeader = Optional.of(conversion(header));
    }
    return ofHeader.get();
  }

  /** The conversion from a unit, or an {@link InputException} whose message follows a subject. */
  Conversion conversion(Phrase unit) {
    sawBareFigure |= unit.unit() == null;
    return conversions.computeIfAbsent(unit, this::settle);
  }

  /** The M of $1.2M is that cell's shorthand, and must not put the whole problem in millions. */
  private Conversion settle(Phrase unit) {
    String statedBy = subject + " of " + Receipt.shortName(file);
    Units units = receipt.units();
    Unit own = unit.unit();
    if (own != null
        && own.isScaled()
        && !unit.isShare()
        && units.of(dimension.quantity()).isEmpty()) {
      units.conversion(
          Phrase.of(header.unit() == null ? own.unscaled() : header.unit()), dimension, statedBy);
    }
    return units.conversion(unit, dimension, statedBy);
  }

  /** Drops the assumption about its bare figures, since the reader has made another. */
  void overrule() {
    sawBareFigure = false;
  }

  private void audit() {
    Units units = receipt.units();
    conversions.entrySet().stream()
        .filter(entry -> entry.getValue().changes())
        .map(entry -> describe(entry.getKey()))
        .sorted()
        .forEach(detail -> receipt.converted(file, subject, detail));
    Units.Choice choice = units.of(dimension.quantity()).orElse(null);
    Unit stated = header.unit();
    if (choice != null
        && stated != null
        && stated.kind() == Kind.UNKNOWN
        && !stated.name().equals(choice.unit().name())) {
      receipt.doubt(
          file,
          subject,
          "taken to be in " + choice.unit() + ", as " + choice.statedBy() + " is",
          "if it is not, convert it");
    }
    if (choice == null || !sawBareFigure) {
      return;
    }
    String assumption = "taken to be in " + choice.unit();
    if (!header.remarks().isEmpty()) {
      String remark = Words.quote(String.join(" ", header.remarks()));
      receipt.doubt(
          file, subject, remark + " is no known unit, so it is " + assumption, "state the unit");
    } else if (units.isDoubtful(dimension.quantity()) && !choice.isFixed()) {
      receipt.doubt(
          file,
          subject,
          assumption + ", as " + choice.statedBy() + " is",
          "state its unit in brackets");
    } else if (!choice.isFixed() && choice.unit().kind() != Kind.COUNT && !receipt.isOfPlan()) {
      receipt.assumed(file, subject, assumption);
    }
  }

  private String describe(Phrase unit) {
    String target = receipt.units().describe(dimension);
    if (needsBase(unit)) {
      return unit + " of its base to " + (target.isEmpty() ? "an amount" : target);
    }
    return unit.toString().strip() + " to " + (unit.isShare() ? "a fraction" : target);
  }
}
