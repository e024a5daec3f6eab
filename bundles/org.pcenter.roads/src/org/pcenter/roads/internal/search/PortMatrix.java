package org.pcenter.roads.internal.search;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/**
 * Costs between places by way of their ports: the states next to them on their roads. In a town
 * many buildings share each port, so all pairs of ports fit in memory where all pairs of places do
 * not, at the price of a few more reads for each look-up. Threads may share one.
 */
final class PortMatrix {
  private final Places demand;
  private final Places facilities;
  private final LineBudget budget;
  private final Ports demandPorts;
  private final Ports facilityPorts;

  /** For each port of a facility, the cost for each port of the demand. */
  private final Line[] lines;

  private static final class Ports {
    final int[] states;

    /** The places' links, with each state replaced by its port. */
    final int[] links;

    Ports(Places places) {
      int[] portOfState = new int[places.router.stateCount()];
      IntArrayList found = new IntArrayList();
      links = places.links.clone();
      for (int at = 0; at < links.length; at += 2) {
        if (portOfState[links[at]] == 0) {
          found.add(links[at]);
          portOfState[links[at]] = found.size();
        }
        links[at] = portOfState[links[at]] - 1;
      }
      states = found.toArray();
    }
  }

  PortMatrix(Places demand, Places facilities, LineBudget budget) {
    this.demand = demand;
    this.facilities = facilities;
    this.budget = budget;
    demandPorts = new Ports(demand);
    facilityPorts = new Ports(facilities);
    lines = new Line[facilityPorts.states.length];
  }

  boolean fits() {
    return budget.holds(lines.length, demandPorts.states.length);
  }

  /** Returns how many searches fill it. */
  int lineCount() {
    return lines.length;
  }

  /** Returns a cost as a line of {@link Places} has it. */
  int get(int point, int facility) {
    long least =
        demand.edges[point] == facilities.edges[facility]
            ? demand.direct(point, facilities.points.get(facility), facilities.shares[facility])
            : Dijkstra.UNREACHED;
    int[] near = demandPorts.links;
    int[] far = facilityPorts.links;
    for (int out = facilities.firstLinks[facility];
        out < facilities.firstLinks[facility + 1];
        out += 2) {
      int[] costs = costsOf(far[out]);
      for (int in = demand.firstLinks[point]; in < demand.firstLinks[point + 1]; in += 2) {
        least = Math.min(least, (long) costs[near[in]] + near[in + 1] + far[out + 1]);
      }
    }
    return least == Dijkstra.UNREACHED ? Places.NO_ROUTE : (int) least;
  }

  private int[] costsOf(int port) {
    Line line = lines[port];
    int[] costs = line == null ? null : line.costs;
    return costs != null ? costs : search(port);
  }

  private int[] search(int port) {
    int[] reached = demand.router.search(new int[] {facilityPorts.states[port], 0}, demand.areEnds);
    int[] costs = Arrays.stream(demandPorts.states).map(state -> reached[state]).toArray();
    Line line = new Line(costs, () -> {});
    lines[port] = line;
    budget.admit(line, costs.length);
    return costs;
  }
}
