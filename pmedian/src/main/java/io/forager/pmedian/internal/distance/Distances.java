package io.forager.pmedian.internal.distance;

import io.forager.core.internal.sort.Shortlist;

/** Distances from clients to sites; infinite where a pair is missing or beyond the cutoff. */
public interface Distances {
  /** Far beyond any real distance, and small enough that no sum of costs overflows. */
  double LARGEST = 1e100;

  /** From a client to a site. */
  double between(int client, int site);

  /** Whether {@link #between} takes the same short time for any pair. */
  default boolean isQuick() {
    return true;
  }

  /** A distance that no finite one exceeds. */
  double longest();

  /** Whether every finite distance is a whole number. */
  boolean isIntegral();

  /** Whether the distance from some client to one of these sites is infinite. */
  boolean hasGaps(int[] sites);

  /** The same distances, but for those beyond this limit. The two share their memory. */
  Distances within(double limit);

  /** Prepares to search among these sites. */
  Finder among(int[] sites);

  /** Finds a client's nearest sites. Safe to share between threads. */
  interface Finder {
    /**
     * Fills the shortlist with the nearest sites at finite distances, up to {@code count}, and
     * returns how many. Ids are places in the array of sites. A longer list always begins with a
     * shorter one.
     */
    int find(int client, int count, Shortlist shortlist);

    /**
     * Fills the shortlist, unsorted, with at least every site nearer than the reach, and returns
     * how many.
     */
    int findAll(int client, double reach, Shortlist shortlist);

    /** The distance at a rank of the list last found. */
    double distance(Shortlist shortlist, int rank);
  }
}
