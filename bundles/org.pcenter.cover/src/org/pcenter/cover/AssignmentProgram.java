package org.pcenter.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.core.solver.CoverSolverException;
import org.pcenter.core.solver.LinearProgram;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.core.solver.Solution;

/**
 * Whether a problem with capacities has a plan within a radius, as an integer program. A unit is
 * one facility that is or may be open; a site with several places has several.
 *
 * <pre>
 * the sum of x[i][u] over the units u within reach of i   =  alpha[i]
 * the sum of load[i] x[i][u] over the points i           &lt;=  capacity[u] y[u]
 * x[i][u] &lt;= y[u];  y[u] = 1 for existing and required units;  the other y sum to at most p
 * y[u] + y[v] &lt;= 1 for units closer than the minimum separation
 * </pre>
 *
 * <p>A solver's tolerance is far coarser than a load of 1 beside one of 1e9, so the capacities are
 * written digit by digit, in small whole numbers. {@link #solve} adds digits as they are needed.
 */
public final class AssignmentProgram {
  private static final double NO_LOWER = Double.NEGATIVE_INFINITY;
  private static final double NO_UPPER = Double.POSITIVE_INFINITY;

  private final Openings openings;
  private final Problem problem;
  private final double radius;
  private final Form form;
  private final double totalLoad;
  private final CapacityLimits capacities;
  private final LinearProgram program = new LinearProgram();
  private final List<Unit> units = new ArrayList<>();
  private final List<List<Arc>> arcsOfPoint = new ArrayList<>();
  private double nextRadius = Double.POSITIVE_INFINITY;

  /** How the program is written. */
  public enum Form {
    /** As above. */
    PLAIN,
    /**
     * With one sum over y for each point in place of most x &lt;= y: the same plans, far fewer
     * rows.
     */
    COMPACT,
    /** Compact, and with loads that may be split: a relaxation, whose solutions are not plans. */
    SPLIT
  }

  /** The site is -1 for an existing or required facility. */
  private record Unit(int site, int variable) {}

  private record Arc(int unit, int variable) {}

  /** Writes the program. */
  public AssignmentProgram(Openings openings, double radius, Form form, Cancellation cancellation) {
    this.openings = openings;
    this.radius = radius;
    this.form = form;
    problem = openings.problem();
    totalLoad = problem.demand().stream().mapToDouble(DemandPoint::load).sum();
    capacities = new CapacityLimits(program, problem);
    problem.demand().forEach(point -> arcsOfPoint.add(new ArrayList<>()));
    for (int fixed = 0; fixed < openings.fixedCount(); fixed++) {
      int number = fixed;
      program.addSum(
          new int[] {
            addUnit(
                -1,
                openings.capacityOfFixed(fixed),
                point -> openings.distanceToFixed(point, number))
          },
          1,
          1);
    }
    for (int j = 0; j < problem.sites().size(); j++) {
      cancellation.check();
      addSite(j);
    }
    List<Unit> optional = units.subList(openings.fixedCount(), units.size());
    program.addSum(
        optional.stream().mapToInt(Unit::variable).toArray(), NO_LOWER, openings.budget());
    for (int i = 0; i < arcsOfPoint.size(); i++) {
      cancellation.check();
      int alpha = problem.demand().get(i).alpha();
      program.addSum(arcsOfPoint.get(i).stream().mapToInt(Arc::variable).toArray(), alpha, alpha);
      if (form != Form.PLAIN) {
        program.addSum(
            arcsOfPoint.get(i).stream().mapToInt(arc -> units.get(arc.unit()).variable()).toArray(),
            alpha,
            NO_UPPER);
      }
    }
    for (int a = 0; a < optional.size() && problem.minSeparation() > 0; a++) {
      cancellation.check();
      Unit unit = optional.get(a);
      optional.subList(0, a).stream()
          .filter(
              other ->
                  openings.clash(
                      problem.sites().get(unit.site()).location(),
                      problem.sites().get(other.site()).location()))
          .forEach(
              other -> program.addSum(new int[] {unit.variable(), other.variable()}, NO_LOWER, 1));
    }
  }

  /** Returns the program with every digit of the loads. It minimises the number of facilities. */
  public LinearProgram program() {
    boolean digitsLeft = form != Form.SPLIT;
    while (digitsLeft) {
      digitsLeft = capacities.refine();
    }
    return program;
  }

  /**
   * Solves the program. Unless loads may be split, an answer that overloads a facility is cut off,
   * and the solver is asked again under the same limits.
   */
  public Solution solve(CoverSolver solver, SearchLimits limits, Cancellation cancellation) {
    while (true) {
      Solution solution = solver.solve(program, limits, cancellation);
      boolean answered =
          solution.status() == Status.OPTIMAL || solution.status() == Status.FEASIBLE;
      if (form == Form.SPLIT || !answered || !capacities.cutOffOverloads(solution)) {
        return solution;
      }
    }
  }

  /** Returns the lower bound on the radius that follows if the program has no solution. */
  public double boundIfInfeasible() {
    return nextRadius;
  }

  /** Returns the facilities that a solution opens, without the required ones. */
  public List<Facility> chosen(Solution solution) {
    return units.stream()
        .filter(unit -> unit.site() >= 0 && solution.value(unit.variable()) > 0.5)
        .map(unit -> Facility.atSite(problem, unit.site()))
        .toList();
  }

  /**
   * Rounds a solution to a plan and checks it.
   *
   * @throws CoverSolverException if that breaks a rule or the radius
   */
  public CheckedPlan plan(Solution solution) {
    if (solution.status() == Status.UNKNOWN) {
      throw new CoverSolverException("The cover solver ended without an answer.");
    }
    int[] numbers = new int[units.size()];
    int open = 0;
    for (int unit = 0; unit < numbers.length; unit++) {
      numbers[unit] = solution.value(units.get(unit).variable()) > 0.5 ? open++ : -1;
    }
    int[] assignments =
        arcsOfPoint.stream()
            .flatMap(List::stream)
            .filter(arc -> solution.value(arc.variable()) > 0.5)
            .mapToInt(arc -> numbers[arc.unit()])
            .toArray();
    CheckedPlan plan =
        PlanChecker.check(
            problem, Plan.assigned(openings.plan(chosen(solution)).facilities(), assignments));
    if (!plan.obeysRules() || plan.radius() > radius) {
      throw new CoverSolverException(
          "The cover solver's answer is no plan once it is rounded. "
              + String.join(" ", plan.violations()));
    }
    return plan;
  }

  private void addSite(int site) {
    int previous = -1;
    for (int copy = 0; copy < Math.min(openings.places(site), openings.budget()); copy++) {
      int variable =
          addUnit(
              site,
              problem.sites().get(site).capacity(),
              point -> problem.distanceToSite(point, site));
      if (previous >= 0) {
        // The copies are alike, so they open in order.
        program.addSumPlus(new int[] {variable}, previous, -1, NO_LOWER, 0);
      }
      previous = variable;
    }
  }

  private int addUnit(int site, double capacity, IntToDoubleFunction distance) {
    int open = program.addVariable(site < 0 ? 0 : 1, 1, true);
    IntStream.Builder terms = IntStream.builder();
    IntStream.Builder points = IntStream.builder();

    for (int i = 0; i < arcsOfPoint.size(); i++) {
      DemandPoint point = problem.demand().get(i);
      double reach = point.weight() * distance.applyAsDouble(i);
      if (reach > radius) {
        nextRadius = Math.min(nextRadius, reach);
      } else if (Openings.fits(point.load(), capacity)) {
        int assigned = program.addVariable(0, 1, form != Form.SPLIT);
        arcsOfPoint.get(i).add(new Arc(units.size(), assigned));
        terms.add(assigned);
        points.add(i);

        // A tiny load could pass through a closed unit within the solver's tolerance.
        if (form == Form.PLAIN || point.load() <= 1e-3 * Math.min(capacity, totalLoad)) {
          program.addSumPlus(new int[] {assigned}, open, -1, NO_LOWER, 0);
        }
      }
    }
    capacities.add(open, capacity, points.build().toArray(), terms.build().toArray());
    units.add(new Unit(site, open));
    return open;
  }
}
