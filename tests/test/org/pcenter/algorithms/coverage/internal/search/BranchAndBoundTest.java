package org.pcenter.algorithms.coverage.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pcenter.algorithms.coverage.internal.model.Model;
import org.pcenter.algorithms.coverage.internal.model.Restriction;
import org.pcenter.algorithms.coverage.internal.model.Rows;
import org.pcenter.algorithms.coverage.internal.model.RunMatrix;
import org.pcenter.algorithms.coverage.internal.model.Subproblem;
import org.pcenter.core.Cancellation;

/** The tree alone, since the heuristics would hide a wrong bound by finding the optimum first. */
class BranchAndBoundTest {
  @Test
  void findsTheLeastLossOfRandomModelsAndNeverBoundsAboveIt() {
    SplittableRandom random = new SplittableRandom(13);
    long nodes = 0;
    int infeasible = 0;
    for (int number = 0; number < 300; number++) {
      Model model =
          number % 30 == 0
              ? randomModel(random, 260, 2)
              : randomModel(random, random.nextInt(4, 15), random.nextInt(1, 6));
      double least = leastLoss(model, new int[model.columns()], 0, model.budget);
      BestCover best =
          new BestCover(
              1e5,
              loss -> loss - 0.5,
              places -> assertThat(loss(model, model.counts(places))).isFinite());
      Subproblem root =
          new Subproblem(model, new double[model.columns()], new double[model.rows.count()]);
      BranchAndBound tree = new BranchAndBound(() -> new Restriction(root), 0, best, best::cutoff);
      while (Double.isFinite(tree.bound())) {
        assertThat(tree.bound()).as("model %d", number).isLessThanOrEqualTo(least + 1e-9);
        tree.run(1, Cancellation.NEVER);
      }
      assertThat(best.loss()).as("model %d", number).isEqualTo(least);
      nodes += tree.nodes();
      infeasible += Double.isInfinite(least) ? 1 : 0;
    }
    assertThat(nodes).isGreaterThan(600);
    assertThat(infeasible).isBetween(5, 150);
  }

  private static Model randomModel(SplittableRandom random, int columns, int budget) {
    Rows rows = new Rows(40);
    int largestNeed = random.nextInt(1, 4);
    for (int row = 0; row < rows.count(); row++) {
      rows.need[row] = random.nextInt(1, largestNeed + 1);
      rows.weight[row] =
          random.nextInt(25) > 0
              ? random.nextInt(30)
              : random.nextBoolean() ? Rows.HARD : Rows.LIMIT;
      if (row > 0
          && rows.isSoft(row - 1)
          && rows.partner[row - 1] == Rows.ALONE
          && random.nextInt(5) == 0) {
        rows.weight[row] = rows.weight[row - 1];
        rows.partner[row] = row - 1;
        rows.partner[row - 1] = row;
      }
    }
    RunMatrix.Builder matrix = new RunMatrix.Builder(0);
    BitSet[] clashes = new BitSet[columns];
    for (int column = 0; column < columns; column++) {
      IntStream.range(0, rows.count())
          .filter(row -> random.nextInt(3) == 0)
          .forEach(row -> matrix.add(row, row + 1));
      matrix.endColumn();
      clashes[column] = new BitSet();
      if (column > 0) {
        int other = random.nextInt(column);
        clashes[column].set(other);
        clashes[other].set(column);
      }
    }
    int[] most = random.ints(columns, 1, 3).toArray();
    return new Model(
        matrix.build(rows.count()),
        rows,
        most,
        budget,
        random.nextInt(4) == 0 ? place -> clashes[place] : null);
  }

  private static double leastLoss(Model model, int[] counts, int first, int left) {
    double least = loss(model, counts);
    for (int column = first; column < counts.length && left > 0; column++) {
      if (++counts[column] <= model.most[column]) {
        least = Math.min(least, leastLoss(model, counts, column, left - 1));
      }
      counts[column]--;
    }
    return least;
  }

  private static double loss(Model model, int[] counts) {
    Rows rows = model.rows;
    int[] cover = new int[rows.count()];
    for (int column = 0; column < counts.length; column++) {
      int count = counts[column];
      if (count > 0) {
        model.matrix.forEachRow(column, row -> cover[row] += count);
        if (model.clashes != null
            && model.clashes.apply(column).stream().anyMatch(other -> counts[other] > 0)) {
          return Double.POSITIVE_INFINITY;
        }
      }
    }
    double loss = 0;
    for (int row = 0; row < cover.length; row++) {
      int partner = rows.partner[row];
      if (rows.weight[row] == Rows.LIMIT) {
        loss += cover[row] > rows.need[row] ? Double.POSITIVE_INFINITY : 0;
      } else if (cover[row] < rows.need[row]) {
        boolean shared = partner != Rows.ALONE && cover[partner] < rows.need[partner];
        loss += rows.weight[row] / (shared ? 2 : 1);
      }
    }
    return loss;
  }
}
