package io.forager.networkdesign.internal.format;

import static io.forager.networkdesign.internal.format.Schemas.LENGTH;
import static io.forager.networkdesign.internal.format.Schemas.LENGTH_UNIT;
import static io.forager.networkdesign.internal.format.Schemas.SPEED;
import static io.forager.networkdesign.internal.format.Schemas.SPEED_UNIT;

import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.core.internal.unit.Kind;
import io.forager.core.internal.unit.Phrase;
import io.forager.core.internal.unit.Quantity;
import io.forager.core.internal.unit.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The units that GMNS's config table gives to lengths, and to the lengths in speeds. */
record GmnsUnits(Optional<Unit> length, Optional<Unit> speed) {
  static final GmnsUnits NONE = new GmnsUnits(Optional.empty(), Optional.empty());

  static GmnsUnits read(Sheet config) {
    List<GmnsUnits> rows = new ArrayList<>();
    config
        .requireRows()
        .forEach(row -> rows.add(new GmnsUnits(unit(row, LENGTH_UNIT), unit(row, SPEED_UNIT))));
    return rows.get(rows.size() - 1);
  }

  /** What turns a link's length over its speed, as the rows give them, into minutes. */
  double minutesFactor(Sheet links) {
    Optional<Unit> statedLength = links.statedUnit(LENGTH);
    Optional<Unit> statedSpeed = links.statedUnit(SPEED);
    double minutes = Unit.HOUR.in(Unit.MINUTE);
    if (statedLength.isPresent() && statedSpeed.isPresent()) {
      return minutes;
    }
    Unit ofLength = statedLength.or(() -> length).orElse(null);
    Unit ofSpeed = statedSpeed.or(() -> speed).orElse(null);
    if (ofLength != null && ofSpeed == null && Unit.KILOMETRE.in(ofLength) > 1) {
      // Nobody gives a road's speed in metres or feet an hour.
      ofSpeed = ofLength.name().equals("m") ? Unit.KILOMETRE : Unit.MILE;
      links.doubt(
          "speeds are taken to be in " + ofSpeed + " per hour", "state their unit in brackets");
    }
    if (ofLength == null || ofSpeed == null) {
      return minutes;
    }
    links
        .receipt()
        .converted(
            links.name(),
            "",
            "lengths in " + ofLength + " and speeds in " + ofSpeed + " per h to minutes");
    return minutes * ofLength.in(ofSpeed);
  }

  private static Optional<Unit> unit(Row row, Column column) {
    Optional<Unit> unit =
        Phrase.known(row.text(column, ""), Quantity.LENGTH)
            .filter(phrase -> phrase.per().stream().allMatch(Unit.HOUR::equals))
            .map(Phrase::unit)
            .filter(known -> known.kind() == Kind.LENGTH);
    if (row.has(column) && unit.isEmpty()) {
      row.fault(column, "is no known unit; use mile, km, meter or foot, and mph or kph");
    }
    return unit;
  }
}
