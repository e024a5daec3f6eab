package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pcenter.core.Closures;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.model.Lands;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;
import org.pcenter.planning.DecidingPoints;

/** A {@link Review} in plain words. */
public record Sentences(Review review) {
  /** The share that most public standards ask for. */
  private static final int USUAL_SHARE = 90;

  /** Returns what was asked, in a sentence. */
  public String question() {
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
          case JUNCTIONS -> "at any road junction" + onLand;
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
              + (problem.fixed().isEmpty() ? "" : problem.fixed().size() + " of them fixed, ")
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

  /** Returns the answer, in a sentence. */
  public String answer() {
    if (!Double.isFinite(review.result().cost())) {
      return review.result().status() == Status.INFEASIBLE
          ? "No plan can meet the rules."
          : review.result().plan().isPresent()
              ? "Some demand points are not served."
              : "No plan was found.";
    }
    return review.words().answer(review.result().cost());
  }

  /** Returns whether the answer is proved or how large the gap is, in a sentence or two. */
  public String proof() {
    return new ProofWords(review).proof();
  }

  /** Returns the closures and the change from today's network in a few sentences, if any. */
  public Optional<String> change() {
    return Optional.of((closures().orElse("") + " " + againstToday().orElse("")).strip())
        .filter(change -> !change.isEmpty());
  }

  /** Returns how the plan's figures differ from today's, if it changes anything. */
  public Optional<String> againstToday() {
    return review
        .today()
        .filter(
            now ->
                review.result().problem().p() > 0
                    || !review.closed().isEmpty()
                    || !Overrides.of(review.scenario()).moved().isEmpty())
        .flatMap(now -> review.statistics().map(plan -> new Change(review, now, plan).describe()))
        .filter(text -> !text.isEmpty());
  }

  /** Names the closures in a sentence, if there are any. */
  public Optional<String> closures() {
    return review.closed().isEmpty()
        ? Optional.empty()
        : Optional.of("The plan closes " + Words.all(review.closedNames()) + replacements() + ".");
  }

  private String replacements() {
    int moved =
        review
            .result()
            .plan()
            .map(
                plan ->
                    Math.min(plan.plan().facilities().size(), plan.problem().p())
                        - review.result().problem().p())
            .orElse(0);
    if (moved <= 0) {
      return "";
    }
    return ", and replaces "
        + (moved < review.closed().size() ? moved + " of them" : moved == 1 ? "it" : "them")
        + " elsewhere";
  }

  /** Returns a sentence that ties the answer to its warnings, if there are any. */
  public Optional<String> caveat() {
    return Optional.of(review.warnings().size())
        .filter(count -> count > 0)
        .map(
            count ->
                "This holds for the data as it was read, on which there "
                    + (count == 1 ? "is " : "are ")
                    + Words.count(count, "warning")
                    + ".");
  }

  /**
   * Returns who is served worst, and who is left out, in a sentence or two; empty without a plan.
   */
  public String worstCase() {
    return review.statistics().map(this::worstCase).orElse("");
  }

  /** Names some demand points, as in "demand points A and B". One alone is placed too. */
  public String points(List<Integer> points) {
    List<? extends Place> demand = Studies.of(review.scenario()).getDemand();
    return points.size() == 1
        ? "demand point " + review.names().describe(demand.get(points.get(0)))
        : Words.named(
            "demand point", points.stream().map(demand::get).map(FacilityNames::of).toList());
  }

  private String worstCase(Statistics plan) {
    String worst = plan.worstPoints().isEmpty() ? "" : points(plan.worstPoints());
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

  /** Says that more facilities cannot lower the radius, and offers a share, if that is so. */
  public Optional<String> pinned() {
    return Optional.of(review.pinnedBy()).filter(points -> !points.isEmpty()).map(this::pinned);
  }

  private String pinned(List<Integer> points) {
    String start =
        "More facilities cannot lower this radius: no "
            + (review.result().problem().isAnywhere() ? "allowed place" : "site")
            + " would bring "
            + points(points)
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

  /** Answers "why can it not be better?" by the deciding points, if there are any. */
  public Optional<String> whyNotBetter() {
    List<Integer> deciding = DecidingPoints.of(review.result());
    if (deciding.isEmpty()) {
      return Optional.empty();
    }
    String within =
        " within less than "
            + review.distance(review.result().cost())
            + (review.hasWeights() ? ", weighted" : "");
    List<? extends Place> demand = Studies.of(review.scenario()).getDemand();
    return Optional.of(
        "No plan that keeps the rules serves "
            + (deciding.size() == 1
                ? points(deciding) + within
                : "all of these "
                    + Words.count(deciding.size(), "demand point")
                    + within
                    + ": "
                    + Words.list(
                        deciding.stream().map(demand::get).map(FacilityNames::of).toList()))
            + ".");
  }

  /** Returns the percentage that {@link #pinned()} offers, unless a share cannot help. */
  public OptionalInt helpfulShare() {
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
