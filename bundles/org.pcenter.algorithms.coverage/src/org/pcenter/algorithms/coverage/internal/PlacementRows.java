package org.pcenter.algorithms.coverage.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.algorithms.coverage.internal.model.Rows;
import org.pcenter.algorithms.coverage.internal.model.RunMatrix;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;

/** The rules on where facilities stand, as rows: closures, shared sites and the separation. */
final class PlacementRows {
  /** Groups of clashing sites only tighten the bound, so large problems do with this many. */
  private static final int MOST_GROUPS = 1000;

  /** Finding a group looks at all places once for each member; this limits that work. */
  private static final long MOST_GROUP_WORK = 20_000_000;

  private record Row(List<Integer> places, int need, double weight) {}

  private final Places places;
  private final List<Row> rows = new ArrayList<>();
  private final RunMatrix matrix;

  PlacementRows(Places places, Cancellation cancellation) {
    this.places = places;
    Problem problem = places.problem();
    int sites = problem.sites().size();
    if (problem.closures().any()) {
      List<Integer> existing = IntStream.range(sites, places.count()).boxed().toList();
      int staying = existing.size() - problem.closures().cuts();
      rows.add(new Row(existing, staying, Rows.LIMIT));
      rows.add(new Row(existing, staying - problem.closures().moves(), Rows.HARD));
      for (int site = 0; site < sites; site++) {
        List<Integer> closable =
            places.existingAt(site).stream().filter(place -> places.least(place) == 0).toList();
        if (!closable.isEmpty() && places.most(site) > 0) {
          shareSite(List.of(site), closable, Math.min(closable.size(), places.room(site)));
        }
      }
    }
    if (problem.minSeparation() > 0) {
      groupClashes(sites, cancellation);
    }
    matrix = toMatrix();
  }

  RunMatrix matrix() {
    return matrix;
  }

  /** Writes what these rows ask into a model's rows, from a position on. */
  void describe(Rows into, int offset) {
    for (int row = 0; row < rows.size(); row++) {
      into.need[offset + row] = rows.get(row).need();
      into.weight[offset + row] = rows.get(row).weight();
    }
  }

  /**
   * Limits a site together with each choice of its existing facilities. They may exceed the limit
   * as long as nothing new joins them, so no row holds more of them than there is room for.
   */
  private void shareSite(List<Integer> chosen, List<Integer> others, int toChoose) {
    if (toChoose == 0) {
      rows.add(new Row(chosen, places.room(chosen.get(0)), Rows.LIMIT));
      return;
    }
    for (int k = 0; k + toChoose <= others.size(); k++) {
      List<Integer> more = new ArrayList<>(chosen);
      more.add(others.get(k));
      shareSite(more, others.subList(k + 1, others.size()), toChoose - 1);
    }
  }

  /** Grows a group of places that all clash around each site, nearest first. */
  private void groupClashes(int sites, Cancellation cancellation) {
    Problem problem = places.problem();
    BitSet grouped = new BitSet();
    for (int site = 0; site < sites; site++) {
      if (places.most(site) == 0 || (sites > MOST_GROUPS && grouped.get(site))) {
        continue;
      }
      if ((long) grouped.cardinality() * sites > MOST_GROUP_WORK) {
        return;
      }
      Point centre = places.location(site);
      BitSet fitting = (BitSet) places.clashes(site).clone();
      List<Integer> group = new ArrayList<>(List.of(site));
      Comparator<Integer> nearest =
          Comparator.comparingDouble(place -> problem.separation(centre, places.location(place)));
      for (int other : fitting.stream().boxed().sorted(nearest).toList()) {
        cancellation.check();
        if (fitting.get(other)) {
          group.add(other);
          fitting.and(places.clashes(other));
        }
      }
      group.forEach(grouped::set);
      if (group.size() > 1) {
        rows.add(new Row(group, 1, Rows.LIMIT));
      }
    }
  }

  private RunMatrix toMatrix() {
    List<BitSet> rowsAt =
        IntStream.range(0, places.count()).mapToObj(place -> new BitSet(0)).toList();
    for (int row = 0; row < rows.size(); row++) {
      for (int place : rows.get(row).places()) {
        rowsAt.get(place).set(row);
      }
    }
    RunMatrix.Builder builder = new RunMatrix.Builder(0);
    for (BitSet column : rowsAt) {
      column.stream().forEach(row -> builder.add(row, row + 1));
      builder.endColumn();
    }
    return builder.build(rows.size());
  }
}
