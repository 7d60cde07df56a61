package io.forager.networkdesign;

import io.forager.core.InputException;
import io.forager.core.internal.check.Require;
import io.forager.core.internal.text.Names;
import io.forager.core.internal.unit.Unit;
import io.forager.networkdesign.internal.format.NetworkSource;
import io.forager.networkdesign.internal.format.StatedUnits;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The files of a network, and what must be known to read them. Immutable.
 *
 * <pre>{@code
 * NetworkInput lima = NetworkInput.builder(folder).lengthUnit("ft").zonesAreNodes(true).build();
 * AssignmentProblem problem = AssignmentFiles.read(lima, options).firstThruNode(1000).build();
 * }</pre>
 */
public final class NetworkInput {
  final NetworkSource source;

  private NetworkInput(NetworkSource source) {
    this.source = source;
  }

  /** Starts from a folder or workbook of tables, a table of links or a TNTP network. */
  public static Builder builder(Path network) {
    return new Builder(network);
  }

  /** Collects files and settings, and checks each as it is set. */
  public static final class Builder {
    private final Path network;
    private final Map<String, Double> capacities = new LinkedHashMap<>();
    private Optional<Path> demand = Optional.empty();
    private Optional<Path> nodes = Optional.empty();
    private Optional<Path> turns = Optional.empty();
    private Optional<Path> projects = Optional.empty();
    private Optional<Unit> length = Optional.empty();
    private Optional<Unit> speed = Optional.empty();
    private Optional<Unit> time = Optional.empty();
    private boolean zonesAreNodes;

    private Builder(Path network) {
      this.network = network;
    }

    /**
     * The trips: a table, a TNTP file or an OMX file. By default they are among the network's
     * tables.
     */
    public Builder demand(Path file) {
      demand = Optional.of(file);
      return this;
    }

    /** The nodes: a table with positions and zones, or a TNTP node file. */
    public Builder nodes(Path file) {
      nodes = Optional.of(file);
      return this;
    }

    /** The turns: a plain table, or GMNS's movements. */
    public Builder turns(Path file) {
      turns = Optional.of(file);
      return this;
    }

    /**
     * The table of projects, for {@link DesignFiles}. It takes the place of any candidates for
     * widening.
     */
    public Builder projects(Path file) {
      projects = Optional.of(file);
      return this;
    }

    /** The unit of lengths whose header states none, such as "ft". It overrules GMNS's config. */
    public Builder lengthUnit(String unit) {
      length = StatedUnits.lengthIn("the unit of lengths", unit);
      return this;
    }

    /** The unit of speeds whose header states none, such as "mph". It overrules GMNS's config. */
    public Builder speedUnit(String unit) {
      speed = StatedUnits.lengthIn("the unit of speeds", unit);
      return this;
    }

    /**
     * The unit of the links' times, such as "h". By default it is their header's, or the minute.
     */
    public Builder timeUnit(String unit) {
      time = StatedUnits.timeIn("the unit of times", unit);
      return this;
    }

    /** The capacity of links of a facility type that give none; per lane if theirs would be. */
    public Builder capacity(String facilityType, double capacity) {
      if (Names.key(facilityType).isEmpty()) {
        throw new InputException(
            "a capacity is given for no facility type; name one, such as primary");
      }
      capacities.put(
          facilityType, Require.positive("the capacity of type " + facilityType, capacity));
      return this;
    }

    /** Takes zone z as node z, whatever zones the node table gives. */
    public Builder zonesAreNodes(boolean wanted) {
      zonesAreNodes = wanted;
      return this;
    }

    /** Builds the input. */
    public NetworkInput build() {
      return new NetworkInput(
          new NetworkSource(
              network,
              demand,
              nodes,
              turns,
              projects,
              new StatedUnits(length, speed, time),
              new LinkedHashMap<>(capacities),
              zonesAreNodes));
    }
  }
}
