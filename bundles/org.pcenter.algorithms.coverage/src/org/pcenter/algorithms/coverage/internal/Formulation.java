package org.pcenter.algorithms.coverage.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.algorithms.coverage.internal.model.Model;
import org.pcenter.algorithms.coverage.internal.model.Restriction;
import org.pcenter.algorithms.coverage.internal.model.Rows;
import org.pcenter.algorithms.coverage.internal.model.RunMatrix;
import org.pcenter.algorithms.coverage.internal.model.Subproblem;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.SolveContext;

/** Writes a problem as covering models: layers of a row for each point, and then the rules. */
final class Formulation {
  private final Problem problem;
  private final Places places;
  private final Reach reach;
  private final PlacementRows placement;
  private final Cancellation cancellation;

  /** The places within the largest radius of each point; null if there is no such rule. */
  private final RunMatrix capped;

  Formulation(Places places, SolveContext context) {
    this.places = places;
    problem = places.problem();
    cancellation = context.monitor();
    reach = new Reach(places, context);
    placement = new PlacementRows(places, cancellation);
    capped =
        Double.isFinite(problem.maxRadius()) ? within(lenient(problem.maxRadius())).matrix() : null;
  }

  /** Returns the largest distance that the checker takes to be within a limit. */
  static double lenient(double limit) {
    return limit * (1 + PlanChecker.ROUNDING);
  }

  /** Returns the places within a weighted distance of each point. */
  Reach.Within within(double radius) {
    return reach.within(DemandPoint::weight, point -> radius);
  }

  /** Returns the points that all places together cannot give their alpha within a radius. */
  List<DemandPoint> outOfReach(double radius) {
    double[] supply =
        within(radius)
            .matrix()
            .rowSums(IntStream.range(0, places.count()).map(places::most).toArray());
    return IntStream.range(0, supply.length)
        .filter(row -> supply[row] < reach.points().get(row).alpha())
        .mapToObj(reach.points()::get)
        .toList();
  }

  /** Returns the model of a radius, reduced; nothing if it plainly has no plan. */
  Optional<Subproblem> forRadius(Reach.Within within, Plan guess) {
    return assemble(
        List.of(within.matrix()),
        point -> problem.objective().hasShare() ? point.population() : Rows.HARD,
        guess);
  }

  /** Returns the model of the standards, reduced; nothing if it plainly has no plan. */
  Optional<Subproblem> forStandards(Plan guess) {
    double backup = problem.backupStandard();
    List<RunMatrix> layers =
        Double.isNaN(backup)
            ? List.of(unweighted(DemandPoint::standard))
            : List.of(
                unweighted(point -> Math.min(point.standard(), backup)),
                unweighted(point -> backup));
    return assemble(layers, DemandPoint::population, guess);
  }

  private RunMatrix unweighted(ToDoubleFunction<DemandPoint> standard) {
    return reach.within(point -> 1, point -> lenient(standard.applyAsDouble(point))).matrix();
  }

  /** Stacks one layer, or two for the nearest and the last facility, on the cap and the rules. */
  private Optional<Subproblem> assemble(
      List<RunMatrix> layers, ToDoubleFunction<DemandPoint> weight, Plan guess) {
    List<RunMatrix> parts = new ArrayList<>(layers);
    if (capped != null) {
      parts.add(capped);
    }
    int count = reach.points().size();
    Rows rows = new Rows(parts.size() * count + placement.matrix().rows());
    for (int row = 0; row < count; row++) {
      DemandPoint point = reach.points().get(row);
      for (int layer = 0; layer < parts.size(); layer++) {
        rows.need[layer * count + row] = point.alpha();
        rows.weight[layer * count + row] =
            layer < layers.size() ? weight.applyAsDouble(point) : Rows.HARD;
      }
      if (layers.size() == 2 && point.alpha() == 1) {
        rows.weight[count + row] = 0;
      } else if (layers.size() == 2) {
        rows.need[row] = 1;
        rows.partner[row] = count + row;
        rows.partner[count + row] = row;
      }
    }
    placement.describe(rows, parts.size() * count);
    parts.add(placement.matrix());
    RunMatrix.Builder matrix = new RunMatrix.Builder(0);
    for (int place = 0; place < places.count(); place++) {
      for (int layer = 0; layer < parts.size(); layer++) {
        matrix.add(parts.get(layer), place, layer * count);
      }
      matrix.endColumn();
    }
    return reduce(matrix.build(rows.count()), rows, guess);
  }

  private Optional<Subproblem> reduce(RunMatrix matrix, Rows rows, Plan guess) {
    int[] most = IntStream.range(0, places.count()).map(places::most).toArray();
    Model model =
        new Model(
            matrix,
            rows,
            most,
            places.budget(),
            problem.minSeparation() > 0 ? places::clashes : null);
    double[] shares = IntStream.of(places.counts(guess)).asDoubleStream().toArray();
    Restriction restriction =
        new Restriction(new Subproblem(model, shares, new double[rows.count()]));
    for (int place = 0; place < most.length; place++) {
      restriction.atLeast(place, places.least(place));
    }
    return restriction.apply(cancellation);
  }
}
