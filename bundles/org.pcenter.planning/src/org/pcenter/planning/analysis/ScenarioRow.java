package org.pcenter.planning.analysis;

import java.util.List;
import java.util.Optional;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.ResultDoubt;
import org.pcenter.model.study.ResultSummary;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.planning.Results;

/**
 * A line of the scenario table. Its inputs are always those that gave its figures, also when the
 * scenario has been edited since. A text that is not known is empty, and a figure NaN.
 *
 * @param built how many its plan places, those that move included; p without a plan
 * @param aim what was asked and what was achieved, such as "Radius for 90%: 4 km"
 * @param closes the names of the existing facilities that it does without
 * @param moves the names of those that the scenario puts elsewhere
 * @param radius the worst case
 * @param mean to the nearest facility, as are the figures after it
 */
public record ScenarioRow(
    String name,
    int p,
    int built,
    int alpha,
    String where,
    String unit,
    String aim,
    boolean plainRadius,
    String standard,
    List<String> closes,
    List<String> moves,
    double radius,
    double mean,
    double median,
    double percentile90,
    double shareWithin,
    String status) {

  /** The status of a result whose inputs have changed. */
  public static final String OUT_OF_DATE = "out of date";

  /** Returns the row of today's network, measured as a scenario does, if there is one. */
  static Optional<ScenarioRow> today(Review review) {
    return review
        .today()
        .map(
            now -> {
              ResultSummary summary = summary(review, Optional.of(now));
              summary.getCloses().clear();
              summary.getMoves().clear();
              summary.setPlainRadius(true);
              return of(
                  "Today",
                  0,
                  0,
                  review.scenario().getAlpha(),
                  "",
                  summary,
                  now.radius(),
                  "as it is");
            });
  }

  /**
   * Returns a scenario's row.
   *
   * @param review of its result, unless it has none or that can no longer be measured
   */
  static ScenarioRow of(Scenario scenario, Optional<Review> review) {
    Result result = scenario.getResult();
    if (result == null) {
      return of(
          scenario.getName(),
          scenario.getP(),
          scenario.getP(),
          scenario.getAlpha(),
          scenario.getPlacement().getLiteral(),
          inputs(scenario, FacilityNames.of(scenario), Studies.closedIds(scenario)),
          Double.NaN,
          "not solved");
    }
    boolean byHand = result.getDoubt() == ResultDoubt.BY_HAND;
    // With the same digest only p or alpha differ, and the review is measured with the result's.
    Optional<ResultSummary> summary =
        review
            .filter(
                it -> !it.isOutOfDate() || result.getInputDigest().equals(Results.digest(scenario)))
            .map(it -> summary(it, it.statistics()))
            .or(() -> Optional.ofNullable(result.getSummary()));
    return of(
        scenario.getName(),
        result.getP(),
        result.getRadius() == null ? result.getP() : result.getFacilities().size(),
        byHand && review.isPresent() ? scenario.getAlpha() : result.getAlpha(),
        summary.map(it -> it.getPlacement().getLiteral()).orElse(""),
        summary.orElseGet(
            () -> {
              ResultSummary known = StudyFactory.eINSTANCE.createResultSummary();
              known.setPlainRadius(result.getCost() == null);
              known.getCloses().addAll(result.getClosed());
              return known;
            }),
        byHand
            ? review
                .flatMap(Review::statistics)
                .map(Statistics::radius)
                .orElse(orNan(result.getRadius()))
            : orNan(result.getRadius()),
        review.map(Review::status).orElse(OUT_OF_DATE));
  }

  private static ScenarioRow of(
      String name,
      int p,
      int built,
      int alpha,
      String where,
      ResultSummary summary,
      double radius,
      String status) {
    return new ScenarioRow(
        name,
        p,
        built,
        alpha,
        where,
        summary.getUnit(),
        summary.getAim(),
        summary.isPlainRadius(),
        summary.getStandard(),
        List.copyOf(summary.getCloses()),
        List.copyOf(summary.getMoves()),
        radius,
        orNan(summary.getMean()),
        orNan(summary.getMedian()),
        orNan(summary.getPercentile90()),
        orNan(summary.getShareWithin()),
        status);
  }

  /** Returns what a row shows beyond what a result holds anyway. */
  static ResultSummary summary(Review review, Optional<Statistics> statistics) {
    ResultSummary summary = inputs(review.scenario(), review.names(), review.closed());
    summary.setStandard(review.hasStandard() ? review.standard() : "");
    summary.setAim(review.words().title());
    statistics.ifPresent(
        it -> {
          summary.setAim(review.words().title() + ": " + review.words().value(it.cost()));
          summary.setMean(it.nearest().mean());
          summary.setMedian(it.nearest().quantile(0.5));
          summary.setPercentile90(it.nearest().quantile(0.9));
          summary.setShareWithin(review.hasStandard() ? it.nearestWithin() : null);
        });
    return summary;
  }

  private static ResultSummary inputs(Scenario scenario, FacilityNames names, List<String> closed) {
    ResultSummary summary = StudyFactory.eINSTANCE.createResultSummary();
    summary.setPlacement(scenario.getPlacement());
    summary.setUnit(Studies.unit(scenario));
    summary.setPlainRadius(Studies.asksPlainRadius(scenario));
    closed.forEach(id -> summary.getCloses().add(names.describeExisting(id)));
    Overrides.of(scenario)
        .moved()
        .forEach(moved -> summary.getMoves().add(names.describeExisting(moved.getId())));
    return summary;
  }

  /** Returns whether the inputs have changed since its figures were found. */
  public boolean isOutOfDate() {
    return status.equals(OUT_OF_DATE);
  }

  private static double orNan(Double value) {
    return value == null ? Double.NaN : value;
  }
}
