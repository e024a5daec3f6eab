package org.pcenter.planning.analysis;

import java.util.stream.Collectors;
import org.pcenter.core.Words;
import org.pcenter.model.study.ResultDoubt;
import org.pcenter.planning.SolveResult;

/** Says what a {@link Review}'s result proves, and under which conditions. */
record ProofWords(Review review) {
  private static final int BROKEN_RULES_NAMED = 2;

  String proof() {
    SolveResult result = review.result();
    if (review.isOutOfDate()) {
      return (result.message() + " " + brokenRules()).strip();
    }
    if (result.isByHand()) {
      return ("Not proved: this plan was made by hand, and only measured. "
              + (result.message().isEmpty() ? "It keeps every rule." : result.message())
              + (result.problem().hasCapacities()
                      && result.plan().orElseThrow().plan().assignments().isEmpty()
                  ? " Each point goes to its nearest facilities here."
                  : ""))
          .strip();
    }
    return switch (result.status()) {
      case OPTIMAL ->
          ("Proved: no plan that keeps the rules"
                  + fixed(" and the ")
                  + " "
                  + review.words().better()
                  + ". "
                  + result.message())
              .strip();
      case FEASIBLE -> ("Not proved: " + gap() + " " + result.message()).strip();
      case INFEASIBLE, UNKNOWN -> result.message();
    };
  }

  private String brokenRules() {
    return review.result().plan().stream()
        .flatMap(plan -> plan.violations().stream())
        .limit(BROKEN_RULES_NAMED)
        .collect(Collectors.joining(" "));
  }

  private String gap() {
    SolveResult result = review.result();
    if (result.doubt() == ResultDoubt.LARGEST_RADIUS) {
      return "a plan with a smaller largest radius may exist, and would take its place.";
    }
    return result.lowerBound() <= 0
        ? "it is not known how much better a plan could be."
        : review.words().bound(result.lowerBound())
            + fixed(" with the ")
            + ", so the best is at most "
            + Words.percent(result.gap())
            + " better.";
  }

  private String fixed(String lead) {
    int count = review.result().problem().fixed().size();
    return count == 0
        ? ""
        : lead + (count == 1 ? "fixed facility" : Words.count(count, "fixed facility"));
  }
}
