package io.forager.networkdesign;

import io.forager.core.table.ReadOptions;
import io.forager.core.testing.Mutations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkFuzzTest {
  @TempDir Path folder;

  @Test
  void damagedTablesAreReadOrRefusedAsBadInput() throws IOException {
    Mutations.tryOn(
        Map.of(
            "link.csv",
                "link_id,from_node_id,to_node_id,capacity,lanes,length,free_speed,directed,toll\n"
                    + "x,1,2,90,2,3,50,0,1\n",
            "node.csv", "node_id,x_coord,y_coord,zone_id,node_type\n1,0,0,A,centroid\n2,1,1,B,\n",
            "config.csv", "long_length,speed\nkm,mph\n",
            "demand.csv", ",A,B\nA,,5\nB,7,0\n",
            "classes.csv", "class,pce,toll_weight\ncar,1,2\ntruck,2,\n",
            "bans.csv", "class,link\ntruck,x\n",
            "interactions.csv", "link,other,weight\nx,x-back,0.2\n",
            "candidates.csv", "link,d,y_max\nx,1,50\n"),
        folder,
        input -> DesignFiles.read(input).build());
  }

  @Test
  void soAreTntpFilesAndAPlan() throws IOException {
    Mutations.tryOn(
        Map.of(
            "net",
                "<NUMBER OF NODES> 2\n"
                    + "<FIRST THRU NODE> 1\n"
                    + "<NUMBER OF LINKS> 1\n"
                    + "<END OF METADATA>\n"
                    + "~ a\n"
                    + "1 2 10 1 2 0.15 4 0 0 1 ;\n",
            "trips",
                "<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 40\n<END OF METADATA>\nOrigin 1\n2 : 40;\n",
            "nodes", "Node X Y ;\n1 0 0 ;\n2 1 1 ;\n",
            "links.csv", "from,to,flow,cost\n1,2,40,3\n"),
        folder,
        input -> {
          AssignmentProblem.Builder builder =
              AssignmentFiles.read(input.resolve("net"), input.resolve("trips"));
          AssignmentFiles.addNodes(builder, input.resolve("nodes"), ReadOptions.defaults());
          AssignmentProblem problem = builder.build();
          problem.check(AssignmentFiles.readPlan(problem, input));
        });
  }
}
