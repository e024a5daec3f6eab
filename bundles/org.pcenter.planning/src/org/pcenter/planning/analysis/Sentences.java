package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.pcenter.core.Closures;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.model.Lands;

/** The longer sentences of a {@link Review}. */
record Sentences(Review review) {
  /** The share that most public standards ask for. */
  private static final int USUAL_SHARE = 90;

  String question() {
    Problem problem = review.result().problem();
    Closures closures = problem.closures();
    if (problem.p() == 0 && !closures.any()) {
      return "How well do the "
          + (review.closed().isEmpty() ? "existing" : "remaining")
          + " facilities serve "
          + Words.count(problem.demand().size(), "demand point")
          + "?";
    }
    String onLand = Lands.any(review.scenario()) ? " as far as the land allows" : "";
    String where =
        switch (review.scenario().getPlacement()) {
          case DEMAND -> "at the demand points" + onLand;
          case SITES -> "at " + Words.count(problem.sites().size(), "listed site") + onLand;
          case JUNCTIONS -> "at " + Words.count(problem.sites().size(), "road junction") + onLand;
          case ANYWHERE ->
              problem.land().restricts() ? "anywhere that the land allows" : "anywhere";
        };
    String existing =
        Words.count(
            problem.existing().size(), problem.p() > 0 ? "existing one" : "existing facility");
    List<String> asks = new ArrayList<>();
    if (problem.p() > 0) {
      asks.add(
          "where should "
              + Words.count(problem.p(), "new facility")
              + " go, "
              + where
              + (problem.existing().isEmpty() || closures.any() ? "" : " and beside " + existing));
    }
    if (closures.cuts() > 0) {
      asks.add("which " + closures.cuts() + " of " + existing + " should close");
    }
    if (closures.moves() > 0) {
      asks.add(
          "should up to "
              + closures.moves()
              + (closures.cuts() > 0 ? " more" : " of " + existing)
              + " move"
              + (problem.p() > 0 ? "" : ", and where to, " + where));
    }
    String asked = String.join(", and ", asks);
    return Character.toUpperCase(asked.charAt(0))
        + asked.substring(1)
        + ", so that "
        + review.words().aim()
        + "?";
  }

  String worstCase(Statistics plan) {
    String worst =
        plan.worstPoints().isEmpty()
            ? ""
            : Words.named("demand point", review.ids(plan.worstPoints()));
    if (review.result().problem().objective().isPlainRadius()) {
      return worst.isEmpty() ? "" : "The radius is set by " + worst + ".";
    }
    String last =
        worst.isEmpty()
            ? ""
            : Double.isFinite(plan.radius())
                ? "The worst case is " + review.distance(plan.radius()) + ", at " + worst + "."
                : "Too few facilities reach " + worst + " at all.";
    List<Integer> outside = review.outside();
    if (outside.isEmpty()) {
      return last;
    }
    double people = outside.stream().mapToDouble(review::population).sum();
    return (Words.count(outside.size(), "demand point")
            + (review.hasPopulation() ? ", with " + review.words().people(people) + "," : "")
            + (outside.size() == 1 ? " is" : " are")
            + " left outside ("
            + Words.percent(people / review.result().problem().totalPopulation())
            + "). "
            + last)
        .strip();
  }

  String pinned(List<Integer> points) {
    String start =
        "More facilities cannot lower this radius: no "
            + (review.result().problem().isAnywhere() ? "allowed place" : "site")
            + " would bring "
            + Words.named("demand point", review.ids(points))
            + " any nearer.";
    double usual = review.statistics().orElseThrow().cover().quantile(USUAL_SHARE / 100.0);
    return helpfulShare().isEmpty()
        ? start
        : start
            + " It says little about the rest, as "
            + USUAL_SHARE
            + "% of "
            + review.words().everyone()
            + (review.hasPopulation() ? " is" : " are")
            + " within "
            + review.distance(usual)
            + ". To plan for them, ask for a share (--share "
            + USUAL_SHARE
            + ").";
  }

  OptionalInt helpfulShare() {
    return review
                .statistics()
                .map(Statistics::cover)
                .filter(cover -> cover.quantile(USUAL_SHARE / 100.0) < cover.largest())
                .isPresent()
            && !review.result().problem().hasCapacities()
        ? OptionalInt.of(USUAL_SHARE)
        : OptionalInt.empty();
  }
}
