package io.forager.networkdesign.internal.format;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * The files of a network, and what the caller knows beyond them.
 *
 * @param demand empty if the network's folder or workbook holds it
 */
public record NetworkSource(
    Path network,
    Optional<Path> demand,
    Optional<Path> nodes,
    Optional<Path> turns,
    Optional<Path> projects,
    StatedUnits units,
    Map<String, Double> capacities,
    boolean zonesAreNodes) {}
