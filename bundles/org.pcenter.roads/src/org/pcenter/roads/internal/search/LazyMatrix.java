package org.pcenter.roads.internal.search;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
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

  private final LongAdder searches = new LongAdder();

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

    int[] searched(int source) {
      searches.increment();
      int[] costs = targets.search(sources.get(source), budget);
      lines[source] = targets.known(sources.get(source));
      return costs;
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
  public long searches() {
    return searches.sum();
  }

  private int miss(int demand, int facility) {
    if (rows.sources.get(demand).equals(columns.sources.get(facility))) {
return Places.SAME_POINT;
}
int[] column = columns.recalled(facility);
    if (column != null) {
      return column[demand];
    }
    int[] row = rows.recalled(demand);
    if (row != null) {
      return row[facility];
    }
    int place = prefersColumns ? demand : facility;
    boolean isScanned = ++misses[place] > patience;
    if (isScanned) {
      misses[place] = 0;
    }
    return prefersColumns == isScanned
        ? rows.searched(demand)[facility]
        : columns.searched(facility)[demand];
  }
}
