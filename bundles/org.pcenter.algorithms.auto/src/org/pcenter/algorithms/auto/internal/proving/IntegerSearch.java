package org.pcenter.algorithms.auto.internal.proving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.IntStream;
import org.pcenter.algorithms.auto.internal.decision.Method;
import org.pcenter.algorithms.auto.internal.decision.Verdict;
import org.pcenter.algorithms.auto.internal.shared.DecisionProblem;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Facility;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.CoverSolverException;
import org.pcenter.core.solver.LinearProgram;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.core.solver.Solution;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.CoverProgram;
import org.pcenter.cover.Openings;
import org.pcenter.cover.RadiusCover;
import org.pcenter.cover.Reduction;

/**
 * Asks the cover solver for a cover within the budget. A minimum separation enters as groups of
 * sites that all clash, of which at most one may open. There are too many to list, so a group is
 * added when an answer breaks it, and is kept for later radii.
 */
final class IntegerSearch {
  private static final long FIRST_NODES = 100;
  private static final long MOST_NODES = 1L << 28;
  private static final long WORK_A_NODE_AND_ENTRY = 200;

  private final Lock solverInUse = new ReentrantLock();
  private final Openings openings;
  private final Problem problem;
  private final SolveContext context;
  private final List<int[]> groups = new ArrayList<>();
  private final BitSet grouped = new BitSet();

  /** The cover solver did not run or died. Unlike a wrong answer, that casts no doubt on others. */
  static final class NoAnswer extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoAnswer(CoverSolverException cause) {
      super(cause);
    }
  }

  IntegerSearch(Openings openings, SolveContext context) {
    this.openings = openings;
    this.context = context;
    problem = openings.problem();
  }

  /** Returns the search of a stage's problem, which starts again with twice the nodes each time. */
  Method on(DecisionProblem stage, CoverProblem cover) {
    return new Method() {
      private long nodes = FIRST_NODES;

      @Override
      public Slice advance(long work, Cancellation cancellation) {
        if (!solverInUse.tryLock()) {
          return Slice.IDLE;
        }
        try {
          Verdict verdict =
              stage.clashes == null
                  ? solve(cover, CoverProgram.within(cover, openings.budget()), nodes, cancellation)
                  : separated(stage.cover, nodes, cancellation);
          long done = nodes * WORK_A_NODE_AND_ENTRY * (stage.reduced.problem().entryCount() + 1000);
          nodes = Math.min(2 * nodes, MOST_NODES);
          return new Slice(verdict, done);
        } finally {
          solverInUse.unlock();
        }
      }

      @Override
      public boolean hasGivenUp() {
        return false;
      }

      @Override
      public String toString() {
        return "Cover solver: within " + Words.count(nodes / 2, "node");
      }
    };
  }

  /** Searches under the minimum separation, for a number of rounds that grows with the nodes. */
  private Verdict separated(RadiusCover cover, long nodes, Cancellation cancellation) {
    for (long round = 0; round * round < nodes; round++) {
      Reduction reduced =
          Reduction.none(cover.problem())
              .withoutImpliedRows(cancellation)
              .withoutDominatedColumns(
                  column -> !grouped.get(cover.facility(column).site()), cancellation);
      int[] columnOfSite = new int[problem.sites().size()];
      Arrays.fill(columnOfSite, -1);
      for (int column = 0; column < reduced.problem().columnCount(); column++) {
        columnOfSite[cover.facility(reduced.originalColumn(column)).site()] = column;
      }
      LinearProgram program = CoverProgram.within(reduced.problem(), openings.budget());
      for (int[] group : groups) {
        int[] columns =
            Arrays.stream(group)
                .map(site -> columnOfSite[site])
                .filter(column -> column >= 0)
                .toArray();
        if (columns.length > 1) {
          program.addSum(columns, Double.NEGATIVE_INFINITY, 1);
        }
      }
      Verdict verdict = solve(reduced.problem(), program, nodes, cancellation).restore(reduced);
      if (!verdict.isFound()
          || !addBrokenGroups(
              Arrays.stream(verdict.columns()).mapToObj(cover::facility).toList())) {
        return verdict;
      }
    }
    return Verdict.OPEN;
  }

  private Verdict solve(
      CoverProblem cover, LinearProgram program, long nodes, Cancellation cancellation) {
    Solution solution;
    try {
      solution = context.coverSolver().solve(program, new SearchLimits(nodes, true), cancellation);
    } catch (CoverSolverException e) {
      throw new NoAnswer(e);
    }
    return switch (solution.status()) {
      case INFEASIBLE -> Verdict.NONE;
      case UNKNOWN -> Verdict.OPEN;
      case OPTIMAL, FEASIBLE -> {
        int[] columns = CoverProgram.cover(cover, solution);
        if (columns.length > openings.budget()) {
          throw new CoverSolverException(
              "The cover solver returned more columns than it was allowed.");
        }
        yield Verdict.found(columns);
      }
    };
  }

  private boolean addBrokenGroups(List<Facility> facilities) {
    int before = groups.size();
    for (int a = 0; a < facilities.size(); a++) {
      for (int b = 0; b < a; b++) {
        if (openings.clash(facilities.get(a).location(), facilities.get(b).location())) {
          addGroup(facilities.get(a).site(), facilities.get(b).site());
        }
      }
    }
    return groups.size() > before;
  }

  /** Grows a clashing pair into a group, with the sites between the two first. */
  private void addGroup(int a, int b) {
    List<Integer> group = new ArrayList<>(List.of(a, b));
    List<Integer> near =
        IntStream.range(0, problem.sites().size())
            .filter(
                site ->
                    site != a
                        && site != b
                        && openings.places(site) > 0
                        && clash(site, a)
                        && clash(site, b))
            .boxed()
            .sorted(Comparator.comparingDouble(site -> Math.max(apart(site, a), apart(site, b))))
            .toList();
    for (int site : near) {
      context.monitor().check();
      if (group.stream().allMatch(member -> clash(site, member))) {
        group.add(site);
      }
    }
    group.forEach(grouped::set);
    groups.add(group.stream().mapToInt(Integer::intValue).toArray());
  }

  private boolean clash(int a, int b) {
    return openings.clash(problem.sites().get(a).location(), problem.sites().get(b).location());
  }

  private double apart(int a, int b) {
    return problem.separation(problem.sites().get(a).location(), problem.sites().get(b).location());
  }
}
