package org.pcenter.io.internal.distances;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.internal.places.PlaceReader;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadRows;
import org.pcenter.io.table.Limits;
import org.pcenter.io.table.Table;
import org.pcenter.model.study.Network;
import org.pcenter.model.study.StudyFactory;

/** Reads an edge list. */
public final class NetworkReader {
  private NetworkReader() {}

  /** Completes the user's choices; three columns with other names are from, to and cost. */
  public static Columns guess(Table table, Map<Role, String> choices) {
    Columns columns = new Columns(table, Part.NETWORK, choices);
    List<Role> roles = Part.NETWORK.roles();
    roles.forEach(columns::guess);
    List<Integer> free =
        columns.matching(name -> !name.isEmpty()).stream()
            .filter(column -> !columns.isTaken(column))
            .toList();
    List<Role> open = roles.stream().filter(columns::isOpen).toList();
    if (free.size() == open.size()) {
      if (open.size() == roles.size() && table.header().get(free.get(2)).matches("[\\d.,]+")) {
        throw new InputException(
            table.name() + " needs a first row with the column names from, to and cost.");
      }
      IntStream.range(0, open.size()).forEach(k -> columns.assign(open.get(k), free.get(k)));
    }
    roles.forEach(columns::require);
    return columns;
  }

  /** Reads the network, and notes what became of the file. */
  public static Network read(
      Table table, Columns columns, boolean directed, BadRows badRows, List<String> notes) {
    table.requireAtMost(Limits.MATRIX_ENTRIES);
    Map<String, Integer> nodes = new LinkedHashMap<>();
    DoubleStream.Builder edges = DoubleStream.builder();
    long[] closed = {0};
    table.forEach(
        badRows,
        row -> {
          String from = PlaceReader.id(row, columns.of(Role.FROM));
          String to = PlaceReader.id(row, columns.of(Role.TO));
          double cost = MatrixReader.cost(table, row, columns.of(Role.COST));
          nodes.putIfAbsent(from, nodes.size());
          nodes.putIfAbsent(to, nodes.size());
          edges.add(nodes.get(from)).add(nodes.get(to)).add(cost);
          closed[0] += Double.isInfinite(cost) ? 1 : 0;
        });
    Network network = StudyFactory.eINSTANCE.createNetwork();
    network.getNodes().addAll(nodes.keySet());
    network.setEdges(edges.build().toArray());
    network.setDirected(directed);
    notes.addAll(table.notes());
    notes.add(
        table.name()
            + ": "
            + Words.count(network.getEdges().length / 3, "edge")
            + " between "
            + Words.count(nodes.size(), "node")
            + "; "
            + columns.describe()
            + (directed
                ? "; routes run from the facility to the demand point."
                : "; each can be travelled both ways (--directed)."));
    if (closed[0] > 0) {
      notes.add(
          table.name()
              + ": no cost is given for "
              + Words.count(closed[0], "edge")
              + "; those cannot be travelled.");
    }
    return network;
  }
}
