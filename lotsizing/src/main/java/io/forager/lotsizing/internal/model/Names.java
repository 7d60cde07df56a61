package io.forager.lotsizing.internal.model;

import io.forager.core.InputException;
import io.forager.core.internal.check.Ids;
import io.forager.core.internal.check.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the indices of a problem stand for.
 *
 * @param resources ordered by site; every site has one that is not for purchases
 */
public record Names(
    Ids products, Ids sites, Periods periods, List<Resource> resources, List<Lane> lanes) {
  /** The index of a lane. An empty mode will do where there is only one between the sites. */
  public int lane(int from, int to, String mode) {
    int[] between =
        IntStream.range(0, lanes.size())
            .filter(lane -> lanes.get(lane).from() == from && lanes.get(lane).to() == to)
            .toArray();
    return Arrays.stream(between)
        .filter(
            lane -> lanes.get(lane).mode().equals(mode) || (mode.isEmpty() && between.length == 1))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no lane from "
                        + Words.quote(sites.get(from))
                        + " to "
                        + Words.quote(sites.get(to))
                        + (between.length == 0
                            ? "; add it to the problem, or ship another way"
                            : " of mode "
                                + Words.quote(mode)
                                + "; use one of "
                                + Words.list(
                                    Arrays.stream(between)
                                        .mapToObj(lane -> lanes.get(lane).mode())
                                        .toList()))));
  }

  /** The index of a site's resource of this name. */
  public int resource(int site, String name) {
    int index = resources.indexOf(new Resource(site, name));
    if (index < 0) {
      throw new InputException(
          Words.quote(sites.get(site))
              + " has no resource "
              + Words.quote(name)
              + "; "
              + Words.suggest(
                  name,
                  resourcesAt(site)
                      .mapToObj(resource -> resources.get(resource).name())
                      .filter(known -> !known.isEmpty())
                      .toList()));
    }
    return index;
  }

  /** Whether there is such a site with such a resource. An empty name stands for any. */
  public boolean hasResource(String site, String name) {
    int index = sites.find(site);
    return index >= 0 && (name.isEmpty() || resources.contains(new Resource(index, name)));
  }

  /** Whether there is such a lane. An empty mode stands for any. */
  public boolean hasLane(String from, String to, String mode) {
    int start = sites.find(from);
    int end = sites.find(to);
    return lanes.stream()
        .anyMatch(
            lane ->
                lane.from() == start
                    && lane.to() == end
                    && (mode.isEmpty() || lane.mode().equals(mode)));
  }

  /** The resources of a site. */
  public IntStream resourcesAt(int site) {
    return IntStream.range(0, resources.size())
        .filter(resource -> resources.get(resource).site() == site);
  }

  /** A product, for a message. */
  public String product(int product) {
    return "product " + Words.quote(products.get(product));
  }

  /** A resource, for a message: by its plant's name, if it has none of its own. */
  public String resource(int resource) {
    Resource own = resources.get(resource);
    String site = Words.quote(sites.get(own.site()));
    if (own.name().isEmpty() || own.isPurchase()) {
      return site;
    }
    return Words.quote(own.name()) + (sites.size() > 1 ? " of " + site : "");
  }

  /** A resource and a period, for a message. */
  public String resourceIn(int resource, int period) {
    return resource(resource) + " in period " + periods.cell(period);
  }

  /** A site and a period, for a message. */
  public String siteIn(int site, int period) {
    return Words.quote(sites.get(site)) + " in period " + periods.cell(period);
  }

  /** A product, a site and a period, for a message. */
  public String stock(int product, int site, int period) {
    return product(product) + " at " + siteIn(site, period);
  }

  /** A product, a resource and a period, for a message. */
  public String lot(int product, int resource, int period) {
    return product(product) + " at " + resourceIn(resource, period);
  }

  /** Whether a plan on these indices means the same on the others. */
  public boolean matches(Names other) {
    return products.list().equals(other.products.list())
        && sites.list().equals(other.sites.list())
        && periods.count() == other.periods.count()
        && resources.equals(other.resources)
        && lanes.equals(other.lanes);
  }
}
