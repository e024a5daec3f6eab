package org.pcenter.io.internal.orlib;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.pcenter.io.internal.text.Lines;
import org.pcenter.io.internal.text.TextFile;
import org.pcenter.io.table.Limits;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.Network;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;

/** Reads an OR-Library pmed file: "nodes edges p", then a line "from to cost" for each edge. */
public final class PmedReader {
  private PmedReader() {}

  /** Returns a study with the network, its nodes as demand, and a scenario with the file's p. */
  public static Study read(TextFile file) throws IOException {
    try (Lines lines = new Lines(file)) {
      nextTriple(lines, "the first line");
      int nodes = lines.whole(lines.word(), "the number of nodes", 1, Limits.PLACES);
      int edges = lines.whole(lines.word(), "the number of edges", 0, Limits.MATRIX_ENTRIES);
      int p = lines.whole(lines.word(), "p", 0, Integer.MAX_VALUE);
      // The format's rule: where an edge is listed twice, the last cost holds.
      Map<Long, Double> costs = new LinkedHashMap<>();
      for (int edge = 1; edge <= edges; edge++) {
        nextTriple(lines, "edge " + edge + " of " + edges);
        long from = lines.whole(lines.word(), "node", 1, nodes) - 1L;
        long to = lines.whole(lines.word(), "node", 1, nodes) - 1L;
        double cost = lines.number(lines.word(), "the cost");
        if (cost < 0) {
          throw lines.fault("the cost is negative");
        }
        costs.put(Math.min(from, to) * nodes + Math.max(from, to), cost);
      }
      if (lines.next() != null) {
        throw lines.fault(
            "there are more edges than the " + edges + " that the first line promises");
      }
      return study(nodes, costs, p);
    }
  }

  private static void nextTriple(Lines lines, String what) throws IOException {
    if (lines.next() == null) {
      throw lines.fault("the file ends before " + what);
    }
    if (lines.wordsLeft() != 3) {
      throw lines.fault(what + " needs three numbers");
    }
  }

  private static Study study(int nodes, Map<Long, Double> costs, int p) {
    Study study = StudyFactory.eINSTANCE.createStudy();
    Network network = StudyFactory.eINSTANCE.createNetwork();
    for (int node = 1; node <= nodes; node++) {
      DemandPoint point = StudyFactory.eINSTANCE.createDemandPoint();
      point.setId(String.valueOf(node));
      study.getDemand().add(point);
      network.getNodes().add(point.getId());
    }
    network.setEdges(
        costs.entrySet().stream()
            .flatMapToDouble(
                edge ->
                    DoubleStream.of(
                        (int) (edge.getKey() / nodes),
                        (int) (edge.getKey() % nodes),
                        edge.getValue()))
            .toArray());
    study.setNetwork(network);
    Scenario scenario = StudyFactory.eINSTANCE.createScenario();
    scenario.setP(p);
    study.getScenarios().add(scenario);
    return study;
  }
}
