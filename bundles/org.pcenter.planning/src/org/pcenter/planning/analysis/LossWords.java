package org.pcenter.planning.analysis;

import java.util.List;
import java.util.Locale;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Objective;
import org.pcenter.core.Words;

/** What the losses of a reviewed plan's facilities mean, in the words of its objective. */
public final class LossWords {
  private final Review review;
  private final CheckedPlan plan;
  private final Objective objective;
  private final ObjectiveWords words;

  /** Takes a review that has a plan. */
  public LossWords(Review review) {
    this.review = review;
    plan = review.result().plan().orElseThrow();
    objective = plan.problem().objective();
    words = review.words();
  }

  /** Returns the name of a loss's largest distance. */
  public String radius() {
    return objective.isPlainRadius() ? "Radius" : "Worst case";
  }

  /** Returns the name of a loss's count of uncovered points. */
  public String uncovered() {
    return objective.allowsUnserved()
        ? "Further points left outside"
        : "Points left beyond the plan's " + radius().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns what the losses are to be compared with. A loss is measured to the nearest facility
   * left, so beside a value that counts the backup it would look like a gain.
   */
  public String baseline() {
    String start = "With every facility working, the ";
    if (objective.isPlainRadius() || plan.problem().hasCapacities()) {
      return Double.isFinite(plan.radius())
          ? start
              + radius().toLowerCase(Locale.ROOT)
              + " is "
              + review.distance(plan.radius())
              + "."
          : "Even with every facility working, some points are not served.";
    }
    double intact = review.failures().orElseThrow().of(List.of()).nearestCost();
    return Double.isFinite(intact)
        ? start
            + words.measure()
            + " is "
            + words.value(intact)
            + (review.hasBackup()
                ? " by the nearest facility alone, and "
                    + words.value(plan.cost())
                    + " with full backup."
                : ".")
        : "Even with every facility working, too few points are served.";
  }

  /** Returns what people call the facilities that are lost. */
  public String name(Failures.Loss loss) {
    return Words.list(loss.lost().stream().map(review.names()::describe).toList());
  }

  /** Returns the main figure of a loss, to stand as a title. */
  public String headline(Failures.Loss loss) {
    return "If " + name(loss) + (loss.lost().size() == 1 ? " fails: " : " fail: ") + harm(loss);
  }

  /** Returns the rest in a few sentences. */
  public String detail(Failures.Loss loss) {
    String affects = " The loss affects " + Words.count(loss.affected().size(), "demand point");
    if (loss.capacity().isPresent()) {
      return loss.verdict(review::distance)
          + ". "
          + baseline()
          + affects
          + ". The map shows the distance to the nearest facility left, full or not.";
    }
    return baseline()
        + affects
        + (objective.allowsUnserved()
            ? ", and leaves " + Words.count(loss.uncovered(), "more point") + " outside."
            : objective.isPlainRadius()
                ? ", and leaves "
                    + Words.count(loss.uncovered(), "point")
                    + " with no facility within that radius."
                : ".");
  }

  private String harm(Failures.Loss loss) {
    if (loss.capacity().isPresent()) {
      double shortfall = loss.capacity().get().shortfall();
      return Double.isFinite(loss.radius())
          ? "the "
              + radius().toLowerCase(Locale.ROOT)
              + " within capacities is "
              + review.distance(loss.radius())
          : shortfall > 0
              ? "a load of " + Words.number(shortfall) + " is not served"
              : "some demand points are not served";
    }
    if (Double.isInfinite(loss.nearestCost())) {
      return "some demand points have no facility left";
    }
    return objective.isPlainRadius()
        ? "the nearest facility left is up to " + review.distance(loss.nearestRadius()) + " away"
        : "the "
            + words.measure()
            + (review.hasBackup() ? " by the nearest facility left" : "")
            + " is "
            + words.value(loss.nearestCost())
            + (review.hasBackup() && Double.isFinite(loss.cost())
                ? ", and with full backup " + words.value(loss.cost())
                : "");
  }
}
