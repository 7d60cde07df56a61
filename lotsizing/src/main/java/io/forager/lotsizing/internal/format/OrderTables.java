package io.forager.lotsizing.internal.format;

import static io.forager.lotsizing.internal.format.Schemas.ORDERED;
import static io.forager.lotsizing.internal.format.Schemas.PLANT;
import static io.forager.lotsizing.internal.format.Schemas.PRODUCT;
import static io.forager.lotsizing.internal.format.Schemas.RESOURCE;
import static io.forager.lotsizing.internal.format.Schemas.SITE;

import io.forager.core.internal.calendar.Calendar;
import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Row;
import io.forager.core.internal.input.Sheet;
import io.forager.lotsizing.internal.model.InstanceBuilder;
import io.forager.lotsizing.internal.model.Resource;
import io.forager.lotsizing.internal.model.Term;
import java.util.List;
import java.util.stream.IntStream;

/** The tables of what is already ordered: receipts and firm lots. */
final class OrderTables {
  private final InstanceBuilder builder;
  private final Calendar calendar;
  private final Routings routings;

  OrderTables(InstanceBuilder builder, Calendar calendar, Routings routings) {
    this.builder = builder;
    this.calendar = calendar;
    this.routings = routings;
  }

  void readReceipt(Row row) {
    if (!row.has(SITE) && builder.sites().size() > 1) {
      row.fault("there are several sites; say in a column site where the receipt arrives");
    }
    int product = row.indexIn(PRODUCT, builder.products());
    int site = row.has(SITE) ? row.indexIn(SITE, builder.sites()) : 0;
    builder.addIn(Term.RECEIPT, product, site, calendar.index(row), row.nonNegative(ORDERED));
  }

  void readFirmLot(Sheet sheet, Row row) {
    int product = row.indexIn(PRODUCT, builder.products());
    IntStream plants =
        row.has(PLANT)
            ? IntStream.of(row.indexIn(PLANT, builder.sites()))
            : IntStream.range(0, builder.sites().size());
    List<Integer> able =
        plants.boxed().flatMap(plant -> routings.at(product, plant).stream()).toList();
    String name = row.text(RESOURCE, "");
    List<Integer> meant =
        able.stream().filter(own -> name.isEmpty() || resource(own).name().equals(name)).toList();
    if (able.isEmpty()) {
      row.fault(PLANT, "does not make this product; correct it, or add a row to products");
    } else if (meant.isEmpty()) {
      List<String> names =
          able.stream().map(own -> resource(own).name()).filter(own -> !own.isEmpty()).toList();
      row.fault(RESOURCE, "is no resource of this product; " + Words.suggest(name, names));
    } else if (meant.stream().map(own -> resource(own).site()).distinct().count() > 1) {
      row.fault("several plants make this product; say in a column plant where the lot starts");
    } else {
      if (meant.size() > 1) {
        sheet.doubt(
            "a lot without a resource is taken to be on its product's first",
            "add a column resource");
      }
      builder.addIn(
          Term.FIRM_LOT, product, meant.get(0), calendar.index(row), row.nonNegative(ORDERED));
    }
  }

  private Resource resource(int place) {
    return builder.resources().get(place);
  }
}
