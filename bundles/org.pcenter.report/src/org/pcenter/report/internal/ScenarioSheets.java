package org.pcenter.report.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Study;
import org.pcenter.planning.Progress;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.ScenarioComparison;
import org.pcenter.planning.analysis.Statistics;

/**
 * The study's scenarios side by side, the sites that they share, and each other one's facilities.
 */
public final class ScenarioSheets {
  private ScenarioSheets() {}

  /** Adds the sheets, if the study has more than one scenario. */
  public static void write(Book book, Review review, Progress progress) {
    Study study = Studies.of(review.scenario());
    if (study.getScenarios().size() < 2) {
      return;
    }
    ScenarioComparison comparison = ScenarioComparison.of(study, progress);
    sideBySide(book.page("Scenarios"), review, comparison);
    sharedSites(book.page("Shared sites"), review, comparison);
    for (ScenarioComparison.Entry entry : comparison.entries()) {
      if (entry.scenario() != review.scenario()) {
        entry
            .review()
            .ifPresent(
                other ->
                    other
                        .result()
                        .plan()
                        .ifPresent(
                            plan ->
                                FacilitySheet.write(
                                    book.page(
                                        book.freeName(
                                            (other.isOutOfDate() ? "Out of date - " : "")
                                                + entry.scenario().getName())),
                                    other,
                                    plan)));
      }
    }
  }

  private static void sideBySide(Page page, Review review, ScenarioComparison comparison) {
    List<ScenarioComparison.Entry> entries = comparison.entries();
    String worst = comparison.hasOtherObjectives() ? "Worst case" : "Radius";
    String format = Column.distance("", review).format();
    Function<Function<Statistics, Double>, IntFunction<Double>> measure =
        figure -> k -> entries.get(k).review().flatMap(Review::statistics).map(figure).orElse(null);
    Fields fields = new Fields();
    fields.add(Column.text("Scenario"), k -> entries.get(k).scenario().getName());
    fields.add(Column.count("New facilities"), k -> entries.get(k).newFacilities());
    fields.add(Column.count("Alpha"), k -> entries.get(k).scenario().getAlpha());
    fields.add(new Column(worst, format), measure.apply(Statistics::radius));
    fields.add(new Column("Mean to nearest", format), measure.apply(it -> it.nearest().mean()));
    fields.add(
        new Column("Median to nearest", format), measure.apply(it -> it.nearest().quantile(0.5)));
    fields.add(
        new Column("90th percentile", format), measure.apply(it -> it.nearest().quantile(0.9)));
    fields.add(Column.text("Unit"), k -> Studies.unit(entries.get(k).scenario()));
    fields.add(Column.text("Where"), k -> entries.get(k).scenario().getPlacement().getLiteral());
    fields.addIf(
        comparison.hasOtherObjectives(), Column.text("Aim"), k -> entries.get(k).objective());
    fields.add(Column.text("Status"), k -> entries.get(k).status());
    fields.addIf(
        entries.stream().anyMatch(entry -> !entry.closed().isEmpty()),
        Column.text("Closes"),
        k -> Words.all(entries.get(k).closed()));
    fields.write(page, 0, entries.size());
    page.skip(1);
    // Bars in different units would mislead.
    if (entries.stream().allMatch(entry -> Studies.unit(entry.scenario()).equals(review.unit()))) {
      Chart chart =
          new Chart(page, fields.size(), 18, true, "Scenario", "Distance (" + review.unit() + ")");
      Chart.Rows rows = new Chart.Rows(page, 1, entries.size());
      chart.bars(worst, rows, 3, Styles.BLUE);
      chart.bars("Mean to nearest", rows, 4, Styles.ORANGE);
      chart.up.setMinimum(0);
      chart.plot();
    }
  }

  private static void sharedSites(Page page, Review review, ScenarioComparison comparison) {
    List<ScenarioComparison.SharedPlace> places = comparison.places();
    Fields fields = new Fields();
    fields.add(Column.text("Site"), k -> places.get(k).name());
    fields.addPosition(review, places.size(), k -> places.get(k).location());
    fields.add(Column.count("Scenarios that use it"), k -> places.get(k).scenarios());
    IntStream.range(0, comparison.entries().size())
        .forEach(
            scenario ->
                fields.add(
                    Column.count(comparison.entries().get(scenario).scenario().getName()),
                    k ->
                        places.get(k).facilities().get(scenario) == 0
                            ? null
                            : places.get(k).facilities().get(scenario)));
    fields.write(page, 0, places.size());
  }
}
