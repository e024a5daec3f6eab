package org.pcenter.io.internal.distances;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.pcenter.core.Words;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.internal.places.PlaceReader;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.Limits;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.Table;
import org.pcenter.model.study.Network;
import org.pcenter.model.study.StudyFactory;

/** Reads an edge list. */
public final class NetworkReader {
  private final Table table;
  private final Columns columns;
  private final Costs costs;
  private final Map<String, Integer> nodes = new LinkedHashMap<>();
  private final DoubleStream.Builder edges = DoubleStream.builder();
  private long rows;
  private long closed;

  /** Prepares to read a table. */
  public NetworkReader(Table table, Columns columns, Costs costs) {
    this.table = table;
    this.columns = columns;
    this.costs = costs;
  }

  /** Reads the network, which is directed anyway if each edge has a cost for the way back. */
  public Network read(boolean directed, ImportLog log) {
    table.requireAtMost(Limits.MATRIX_ENTRIES);
    table.forEach(log.badRows(), this::add);
    Network network = StudyFactory.eINSTANCE.createNetwork();
    network.getNodes().addAll(nodes.keySet());
    network.setEdges(edges.build().toArray());
    network.setDirected(directed || columns.has(Role.REVERSE_COST));
    log.take(Part.NETWORK, table);
    log.note(
        table.name()
            + ": "
            + Words.count(rows, "edge")
            + " between "
            + Words.count(nodes.size(), "node")
            + "; "
            + columns.describe()
            + (network.isDirected()
                ? "; routes run from the facility to the demand point."
                : "; each can be travelled both ways (--directed)."));
    Spellings.warn(nodes.keySet(), table.name(), log);
    if (closed > 0) {
      log.note(
          table.name()
              + ": no cost is given for "
              + Words.count(closed, "edge")
              + "; those cannot be travelled.");
    }
    return network;
  }

  private void add(Row row) {
    String from = PlaceReader.id(row, columns.of(Role.FROM));
    String to = PlaceReader.id(row, columns.of(Role.TO));
    double cost = cost(row, Role.COST);
    double back =
        columns.has(Role.REVERSE_COST) ? cost(row, Role.REVERSE_COST) : Double.POSITIVE_INFINITY;
    nodes.putIfAbsent(from, nodes.size());
    nodes.putIfAbsent(to, nodes.size());
    edges.add(nodes.get(from)).add(nodes.get(to)).add(cost);
    if (Double.isFinite(back)) {
      edges.add(nodes.get(to)).add(nodes.get(from)).add(back);
    }
    rows++;
    closed += Double.isInfinite(Math.min(cost, back)) ? 1 : 0;
  }

  /** Beside a reverse cost, as in pgRouting, a negative one means that the way is shut. */
  private double cost(Row row, Role role) {
    if (columns.has(Role.REVERSE_COST) && table.numberOrNaN(row, columns.of(role)) < 0) {
      return Double.POSITIVE_INFINITY;
    }
    double cost = costs.read(table, row, columns.of(role), false);
    return Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost;
  }
}
