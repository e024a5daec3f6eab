package org.pcenter.report.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.Words;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.ScenarioComparison;
import org.pcenter.planning.analysis.ScenarioRow;

/**
 * The study's scenarios side by side, the sites that they share, and each other one's facilities.
 */
final class ScenarioSheets {
  private ScenarioSheets() {}

  /** Adds the sheets. */
  static void write(Book book, Review review, ScenarioComparison comparison) {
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
    List<ScenarioRow> rows = comparison.rows();
    String format = Column.distance("", review).format();
    Fields fields = new Fields();
    fields.add(Column.text("Scenario"), k -> rows.get(k).name());
    fields.add(Column.count("New facilities"), k -> Math.max(rows.get(k).p(), rows.get(k).built()));
    fields.add(Column.count("Facilities per point"), k -> rows.get(k).alpha());
    fields.add(
        new Column(comparison.hasOtherObjectives() ? "Worst case" : "Radius", format),
        k -> rows.get(k).radius());
    fields.add(new Column("Mean to nearest", format), k -> rows.get(k).mean());
    fields.add(new Column("Median to nearest", format), k -> rows.get(k).median());
    fields.add(new Column("90th percentile", format), k -> rows.get(k).percentile90());
    fields.add(Column.text("Unit"), k -> rows.get(k).unit());
    fields.add(Column.text("Where"), k -> rows.get(k).where());
    fields.addIf(comparison.hasOtherObjectives(), Column.text("Aim"), k -> rows.get(k).aim());
    fields.add(Column.text("Status"), k -> rows.get(k).status());
    fields.addIf(
        rows.stream().anyMatch(row -> !row.closes().isEmpty()),
        Column.text("Closes"),
        k -> Words.all(rows.get(k).closes()));
    fields.addIf(
        rows.stream().anyMatch(row -> !row.moves().isEmpty()),
        Column.text("Moves"),
        k -> Words.all(rows.get(k).moves()));
    fields.addIf(comparison.hasStandards(), Column.text("Standard"), k -> rows.get(k).standard());
    fields.addIf(
        comparison.hasStandards(),
        Column.percent("Share within the standard"),
        k -> rows.get(k).shareWithin());
    fields.write(page, 0, rows.size());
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
    fields.add(Column.text("Name"), k -> places.get(k).label());
    fields.write(page, 0, places.size());
  }
}
