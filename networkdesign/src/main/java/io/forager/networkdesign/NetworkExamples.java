package io.forager.networkdesign;

import io.forager.core.internal.input.Book;
import io.forager.core.internal.input.RawTable;
import io.forager.core.internal.receipt.Receipt;
import io.forager.core.internal.text.TextFile;
import io.forager.networkdesign.internal.design.DesignSpace;
import io.forager.networkdesign.internal.format.NetworkReader;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The 16-link network of Harker and Friesz, with the figures of Dinu and Bordea's Tables 1 to 3.
 */
public final class NetworkExamples {
  private static final List<String> FILES = List.of("links.csv", "demand.csv", "nodes.csv");

  private NetworkExamples() {}

  /** Case I without interactions. Its best known design has U = 199.625264. */
  public static DesignProblem paper() {
    return DesignFiles.read(
            Book.of(
                "the example",
                FILES.stream().map(NetworkExamples::resource).toList(),
                Receipt.none()))
        .build();
  }

  /**
   * Case II without interactions: twice the demand and twice the bounds. Its best known U is
   * 522.643905.
   */
  public static DesignProblem paperCaseTwo() {
    DesignSpace first = paper().space;
    DesignProblem.Builder builder =
        DesignProblem.builder(new AssignmentProblem(first.network))
            .network(network -> network.demandFactor(2));
    for (int at = 0; at < first.size(); at++) {
      builder.candidate(
          first.network.roads.get(first.links[at]).id(), first.prices[at], 2 * first.upper[at]);
    }
    return builder.build();
  }

  /** Either case with the paper's link interactions. */
  public static DesignProblem withPaperInteractions(DesignProblem paperCase) {
    return paperCase.toBuilder()
        .network(
            network ->
                new NetworkReader(network.draft, Receipt.none(), false)
                    .readInteractions(RawTable.of(resource("interactions.csv"), Receipt.none())))
        .build();
  }

  /**
   * Case I as tables to edit, by file name. Both {@link AssignmentFiles} and {@link DesignFiles}
   * read them.
   */
  public static Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    FILES.forEach(name -> files.put(name, resource(name).text()));
    return Collections.unmodifiableMap(files);
  }

  private static TextFile resource(String name) {
    return TextFile.resource(NetworkExamples.class, name);
  }
}
