package org.pcenter.report.internal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Words;
import org.pcenter.planning.analysis.Alternatives;
import org.pcenter.planning.analysis.PlanDifference;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.Spread;

/** The plan beside others that are as good, or nearly. */
final class AlternativeSheet {
  private AlternativeSheet() {}

  /** Adds the sheet, for a review that has a plan. */
  static void write(Book book, Review review, Alternatives alternatives) {
    CheckedPlan own = review.result().plan().orElseThrow();
    List<Review> reviews =
        Stream.concat(
                Stream.of(review),
                alternatives.plans().stream().map(result -> new Review(review.scenario(), result)))
            .toList();
    IntFunction<CheckedPlan> plan = k -> reviews.get(k).result().plan().orElseThrow();
    IntFunction<Spread> nearest = k -> reviews.get(k).statistics().orElseThrow().nearest();
    Fields fields = new Fields();
    fields.add(Column.text("Plan"), k -> k == 0 ? "This report's" : "Alternative " + k);
    fields.add(
        Column.cost(review.words().title(), review),
        k -> review.words().figure(plan.apply(k).cost()));
    fields.addIf(
        !own.problem().objective().isPlainRadius(),
        Column.distance("Worst case", review),
        k -> plan.apply(k).radius());
    fields.add(Column.distance("Mean to nearest", review), k -> nearest.apply(k).mean());
    fields.add(Column.distance("90th percentile", review), k -> nearest.apply(k).quantile(0.9));
    fields.add(Column.count("New facilities"), k -> plan.apply(k).plan().facilities().size());
    fields.add(
        Column.count("Sites shared"),
        k -> k == 0 ? null : Alternatives.sharedSites(own, plan.apply(k)));
    Page page = book.page("Alternatives");
    fields.write(page, 0, reviews.size());
    page.skip(1);
    if (!alternatives.message().isEmpty()) {
      page.paragraph(
          Words.withoutFlags(alternatives.message()), book.styles.paragraph, fields.size());
    }
    for (int k = 1; k < reviews.size(); k++) {
      List<String> sites = PlanDifference.sites(plan.apply(k));
      page.paragraph("Alternative " + k, book.styles.heading, fields.size());
      page.paragraph(
          PlanDifference.describe(review, reviews.get(k)), book.styles.paragraph, fields.size());
      page.paragraph(
          ((sites.isEmpty() ? "" : "In all, it builds at " + Words.all(sites) + ". ")
                  + reviews.get(k).sentences().closures().orElse(""))
              .strip(),
          book.styles.paragraph,
          fields.size());
    }
  }
}
