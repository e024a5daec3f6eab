package org.pcenter.roads.internal.search;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.pcenter.core.Point;

/**
 * The costs between demand points and facilities, found a row or a column at a time. A miss
 * searches from the shorter side, as that fills the matrix soonest. A place on the longer side that
 * keeps missing is being scanned, and gets a search of its own. Threads may share one.
 */
public final class LazyMatrix {
  /**
   * Where the shorter side's lines all fit and are far fewer, most will be wanted in the end, so a
   * scan fetches up to this many of them before it gets its own.
   */
  private static final int MOST_PATIENCE = 8;

  /** One scan searches about this many states at most, as its caller cannot stop meanwhile. */
  private static final int STATES_A_SCAN = 3_000_000;

  private final Side columns;
  private final Side rows;
  private final long[] demandOffRoad;
  private final long[] facilityOffRoad;
  private final double perUnit;
  private final LineBudget budget;
  private final boolean prefersColumns;
  private final int patience;

  /** For each place of the longer side. Lost updates only put its search off. */
  private final int[] misses;

  /** For each place of the shorter side, the one whose miss led to its search. */
  private final int[] causes;

  private final AtomicInteger searches = new AtomicInteger();

  /** Null unless it fits in memory while this matrix does not. */
  private final PortMatrix ports;

  /** From this many searches on, most of the matrix seems to be wanted, and the ports take over. */
  private final int searchesBeforePorts;

  /** The lines that start from the places of one side. */
  private final class Side {
    final List<Point> sources;
    final Places targets;

    /** Threads race to fill it, which is safe, as a line's costs are volatile. */
    final Line[] lines;

    Side(Places sources, Places targets) {
      this.sources = sources.points;
      this.targets = targets;
      lines = new Line[sources.size()];
    }

    int[] held(int source) {
      Line line = lines[source];
      return line == null ? null : line.costs;
    }

    /** Looks among the lines that any table has found. */
    int[] recalled(int source) {
      lines[source] = targets.known(sources.get(source));
      return held(source);
    }

    /** The line is held only once it is recalled, which shows that it is in use. */
    int[] searched(int source) {
      searches.incrementAndGet();
      return targets.search(sources.get(source), budget);
    }
  }

  /** Takes places at opposite ends of the routes, and how many costs make a unit of the results. */
  public LazyMatrix(Places demand, Places facilities, double perUnit, LineBudget budget) {
    this.perUnit = perUnit;
    this.budget = budget;
    columns = new Side(facilities, demand);
    rows = new Side(demand, facilities);
    demandOffRoad = demand.offRoad;
    facilityOffRoad = facilities.offRoad;
    prefersColumns = facilities.size() <= demand.size();
    int shorter = Math.max(1, Math.min(facilities.size(), demand.size()));
    int longer = Math.max(facilities.size(), demand.size());
    int affordable = Math.min(MOST_PATIENCE, STATES_A_SCAN / demand.router.stateCount());
    patience =
        budget.holds(shorter, longer) ? Math.max(1, Math.min(affordable, longer / shorter)) : 1;
    misses = new int[longer];
    causes = new int[shorter];
    PortMatrix smaller =
        budget.holds(shorter, longer) ? null : new PortMatrix(demand, facilities, budget);
    ports = smaller != null && smaller.fits() ? smaller : null;
    searchesBeforePorts = ports == null ? 0 : ports.lineCount() / 4;
  }

  /** Returns the distance from door to door; infinite if there is no route. */
  public double get(int demand, int facility) {
    int[] column = columns.held(facility);
    int cost;
    if (column != null) {
      cost = column[demand];
    } else {
      int[] row = rows.held(demand);
      cost = row != null ? row[facility] : miss(demand, facility);
    }
    if (cost < 0) {
      return cost == Places.NO_ROUTE ? Double.POSITIVE_INFINITY : 0;
    }
    return (cost + demandOffRoad[demand] + facilityOffRoad[facility]) / perUnit;
  }

  /** Returns how many searches this matrix has run. */
  public int searches() {
    return searches.get();
  }

  private int miss(int demand, int facility) {
    if (ports != null && searches.get() >= searchesBeforePorts) {
      return ports.get(demand, facility);
    }
    if (rows.sources.get(demand).equals(columns.sources.get(facility))) {
      return Places.SAME_POINT;
    }
    return prefersColumns
        ? miss(columns, facility, rows, demand)
        : miss(rows, demand, columns, facility);
  }

  private int miss(Side shorter, int source, Side longer, int target) {
    int[] costs = shorter.recalled(source);
    if (costs != null) {
      // The line is in use, so the miss that it was found for was no sign of a scan.
      if (causes[source] != target) {
        misses[causes[source]] = 0;
      }
      return costs[target];
    }
    costs = longer.recalled(target);
    if (costs == null && ++misses[target] > patience) {
      misses[target] = 0;
      costs = longer.searched(target);
    }
    if (costs != null) {
      return costs[source];
    }
    causes[source] = target;
    return shorter.searched(source)[target];
  }
}
