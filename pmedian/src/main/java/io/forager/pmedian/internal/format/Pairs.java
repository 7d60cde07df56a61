package io.forager.pmedian.internal.format;

import io.forager.core.internal.check.Words;
import io.forager.core.internal.input.Sheet;
import io.forager.core.internal.schema.Column;
import io.forager.pmedian.internal.model.InstanceBuilder;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Passes a table's distances on, and deals with what tables between the same places leave out. */
final class Pairs {
  private final InstanceBuilder builder;
  private final Column value;
  private final Set<String> clients = new LinkedHashSet<>();
  private final Set<String> withOwnDistance = new HashSet<>();
  private long betweenOthers;

  Pairs(InstanceBuilder builder, Column value) {
    this.value = value;
    this.builder = builder;
    builder.usePairs();
  }

  /** Adds a pair; an infinite distance says that it has no route. */
  void add(String client, String site, double distance) {
    clients.add(client);
    if (distance == Double.POSITIVE_INFINITY) {
      return;
    }
    builder.addDistance(client, site, distance);
    if (client.equals(site)) {
      withOwnDistance.add(client);
    } else {
      betweenOthers++;
    }
  }

  void finish(Sheet sheet) {
    settleDiagonal(sheet);
    if (isTriangle(sheet)) {
      sheet.doubt(
          "each pair of places has a distance one way only, so nobody may go the other way",
          "if they may, fill in the other half");
    }
  }

  /** A client and a site with one id may be one place, or may merely both be numbered from 1. */
  private void settleDiagonal(Sheet sheet) {
    List<String> alike =
        clients.stream()
            .filter(
                id -> builder.hasClient(id) && builder.hasSite(id) && !withOwnDistance.contains(id))
            .toList();
    if (alike.isEmpty()) {
      return;
    }
    String missing = "the distance that is left out from client to site " + Words.list(alike);
    if (!withOwnDistance.isEmpty() || !areOnePlace(alike)) {
      sheet.doubt(missing + " is taken as no route", "give 0 where the two are one place");
      return;
    }
    alike.forEach(place -> builder.addDistance(place, place, 0));
    if (builder.clientsAreSites()) {
      sheet.receipt().assumed(sheet.name(), "", "a place is at 0 from itself");
    } else {
      sheet.doubt(
          missing + " is taken as 0", "give the distance, or other ids, if they are two places");
    }
  }

  private boolean areOnePlace(List<String> alike) {
    if (alike.stream()
        .allMatch(id -> builder.clientSpot(id) != null && builder.siteSpot(id) != null)) {
      return alike.stream()
          .allMatch(id -> Objects.equals(builder.clientSpot(id), builder.siteSpot(id)));
    }
    return alike.size() == clients.size() || !alike.stream().allMatch(id -> id.matches("\\d+"));
  }

  /** Whether every two clients have a distance in exactly one direction. */
  private boolean isTriangle(Sheet sheet) {
    if (clients.size() <= 2 || betweenOthers != (long) clients.size() * (clients.size() - 1) / 2) {
      return false;
    }
    Set<Set<String>> joined = new HashSet<>();
    sheet.forEach(
        row -> {
          String client = row.text(Schemas.CLIENT);
          String site = row.text(Schemas.SITE);
          if (row.has(value) && !client.equals(site) && clients.contains(site)) {
            joined.add(Set.of(client, site));
          }
        });
    return joined.size() == betweenOthers;
  }
}
