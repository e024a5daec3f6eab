package org.pcenter.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.pcenter.core.Closures;
import org.pcenter.core.Facility;
import org.pcenter.core.InputException;
import org.pcenter.core.Plan;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.HeadStart;

/**
 * Replaces a solve's plan with one that is as good and has the fewest moves. It first takes back
 * the moves that gain nothing, which needs no time to speak of, and then bisects their number.
 */
final class FewestMoves {
  private final Problem problem;
  private final Supervisor supervisor;
  private final BiFunction<Problem, HeadStart, SolveResult> solver;

  /** Takes the finished solve, and the way to solve more within its time limit. */
  FewestMoves(
      Problem problem, Supervisor supervisor, BiFunction<Problem, HeadStart, SolveResult> solver) {
    this.problem = problem;
    this.supervisor = supervisor;
    this.solver = solver;
  }

  void run() {
    if (supervisor.best().isEmpty()) {
      return;
    }
    boolean undone = true;
    while (undone && moves() > 0) {
      undone = undoOne();
    }
    int leastPossible = 0;
    int untried = 0;
    while (untried < moves() && !supervisor.isStopWanted()) {
      int allowed = (untried + moves()) / 2;
      double target = Planner.asGoodAs(problem, supervisor.best().orElseThrow().cost());
      SolveResult result;
      try {
        result =
            solver.apply(
                problem.toBuilder()
                    .closures(new Closures(allowed, problem.closures().cuts()))
                    .build(),
                supervisor.knowledge().withTarget(target));
      } catch (InputException refused) {
        // An algorithm may take the problem with moves, and not the one without.
        break;
      }
      if (!result.plan().map(plan -> supervisor.prefer(plan.wholePlan())).orElse(false)) {
        untried = allowed + 1;
        boolean proved = result.lowerBound() > target || result.status() == Status.OPTIMAL;
        leastPossible = proved ? untried : leastPossible;
      }
    }
    if (leastPossible < moves()) {
      supervisor.remark(
          "It is not proved that a plan as good as this one needs "
              + Words.count(moves(), "move")
              + ".");
    }
  }

  /** Reopens one facility, in place of a new one if need be; returns whether that cost nothing. */
  private boolean undoOne() {
    Plan plan = plan();
    boolean spare = plan.facilities().size() < (long) problem.p() + moves();
    for (Integer reopened : plan.closed()) {
      List<Integer> closed = new ArrayList<>(plan.closed());
      closed.remove(reopened);
      for (int dropped = 0; dropped < (spare ? 1 : plan.facilities().size()); dropped++) {
        List<Facility> built = new ArrayList<>(plan.facilities());
        if (!spare) {
          built.remove(dropped);
        }
        if (!supervisor.isLate() && supervisor.prefer(Plan.of(built).closing(closed))) {
          return true;
        }
      }
    }
    return false;
  }

  private Plan plan() {
    return supervisor.best().orElseThrow().wholePlan();
  }

  private int moves() {
    return plan().closed().size() - problem.closures().cuts();
  }
}
