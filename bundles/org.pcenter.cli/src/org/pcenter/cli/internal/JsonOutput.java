package org.pcenter.cli.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Objective;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.planning.DecidingPoints;
import org.pcenter.planning.Planner;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.Area;
import org.pcenter.planning.analysis.Failures;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.Spread;
import org.pcenter.planning.analysis.Statistics;

/** Streams results as JSON. A number that is not finite is null. */
final class JsonOutput {
  private final JsonWriter json;

  private interface Step {
    void take() throws IOException;
  }

  private JsonOutput(PrintWriter out) {
    json = new JsonWriter(out);
  }

  static void print(PrintWriter out, Consumer<JsonOutput> content) {
    content.accept(new JsonOutput(out));
    out.println();
    out.flush();
  }

  /** Writes the fields of a result into the open object. */
  JsonOutput result(Review review, Status status) {
    SolveResult result = review.result();
    boolean isRadius = result.problem().objective().kind() == Objective.Kind.RADIUS;
    field("status", status.label())
        .field("radius", result.radius())
        .field("lowerBound", isRadius ? result.lowerBound() : Double.NaN)
        .field("unit", review.unit());
    objective(result, result.lowerBound());
    field("algorithm", result.effort().algorithm())
        .field("coverSolver", result.effort().coverSolver())
        .field("seconds", result.effort().seconds());
    field("iterations", result.effort().iterations())
        .field("largestSubset", result.effort().largestSubset());
    name("history")
        .array(
            result.effort().history(),
            bounds ->
                field("seconds", bounds.seconds())
                    .field("lowerBound", isRadius ? bounds.lower() : Double.NaN)
                    .field("radius", isRadius ? bounds.upper() : Double.NaN)
                    .field("value", result.value(bounds.upper()))
                    .field("bound", result.value(bounds.lower())));
    if (!result.message().isEmpty()) {
      field("message", result.message());
    }
    return plan(review);
  }

  /** Writes a result's objective, with a bound on its cost that is NaN if there is none. */
  JsonOutput objective(SolveResult result, double lowerBound) {
    Problem problem = result.problem();
    return name("objective")
        .object(
            () -> {
              field("kind", problem.objective().kind().label())
                  .field("value", result.value(result.cost()))
                  .field("bound", result.value(lowerBound));
              if (problem.objective().hasShare()) {
                field("share", Double.parseDouble(Words.number(100 * problem.objective().share())));
              }
              if (problem.maxRadius() < Planner.BEST_RADIUS) {
                field("maxRadius", problem.maxRadius());
              }
              field("population", problem.totalPopulation());
            });
  }

  JsonOutput plan(Review review) {
    if (review.result().problem().objective().allowsUnserved()
        && review.result().plan().isPresent()) {
      List<Integer> outside = review.outside();
      name("outside")
          .object(
              () ->
                  field("count", outside.size())
                      .field("population", outside.stream().mapToDouble(review::population).sum())
                      .texts("demand", review.ids(outside)));
    }
    texts("pinnedBy", review.ids(review.pinnedBy()));
    texts("decidingPoints", review.ids(DecidingPoints.of(review.result())));
    review.statistics().ifPresent(statistics -> statistics("statistics", review, statistics));
    review.today().ifPresent(today -> statistics("today", review, today));
    review
        .gains()
        .ifPresent(
            gains -> field("betterOff", gains.betterOff()).field("worseOff", gains.worseOff()));
    if (!review.areas().isEmpty()) {
      name("areas").array(review.areas(), area -> area(review, area));
    }
    closed(review).texts("warnings", review.warnings());
    CheckedPlan plan = review.result().plan().orElse(null);
    facilities(review);
    return name("assignments")
        .array(
            indexes(plan == null ? 0 : plan.problem().demand().size()), i -> assignment(plan, i));
  }

  /** Writes the existing facilities that a plan does without, by id and by name. */
  JsonOutput closed(Review review) {
    return texts("closed", review.closed())
        .texts("closedNames", review.closed().stream().map(review.names()::existing).toList());
  }

  /** Writes the facilities of a review's plan; none without one. */
  JsonOutput facilities(Review review) {
    return name("facilities")
        .array(
            indexes(review.result().plan().map(plan -> plan.facilities().size()).orElse(0)),
            f -> facility(review, f));
  }

  void failures(Review review, List<Failures.Loss> losses) {
    name("failures")
        .array(
            losses,
            loss -> {
              texts(
                  "lost",
                  loss.lost().stream()
                      .map(f -> review.result().plan().orElseThrow().facilities().get(f).id())
                      .toList());
              field("radius", loss.radius())
                  .field("nearestRadius", loss.nearestRadius())
                  .field("value", review.result().value(loss.cost()))
                  .field("nearestValue", review.result().value(loss.nearestCost()))
                  .field("uncovered", loss.uncovered());
              field("affectedPopulation", loss.affectedPopulation())
                  .texts("affected", review.ids(loss.affected()));
              loss.capacity()
                  .ifPresent(
                      load ->
                          field("proved", loss.isProved())
                              .field("radiusBound", load.radiusBound())
                              .field("shortfall", load.shortfall())
                              .field("shortfallBound", load.shortfallBound()));
            });
  }

  JsonOutput object(Runnable fields) {
    write(json::beginObject);
    fields.run();
    return write(json::endObject);
  }

  /** Writes an object for each item. */
  <T> JsonOutput array(Iterable<T> items, Consumer<T> fields) {
    write(json::beginArray);
    items.forEach(item -> object(() -> fields.accept(item)));
    return write(json::endArray);
  }

  JsonOutput name(String name) {
    return write(() -> json.name(name));
  }

  JsonOutput field(String name, String value) {
    return write(() -> json.name(name).value(value));
  }

  JsonOutput field(String name, boolean value) {
    return write(() -> json.name(name).value(value));
  }

  JsonOutput field(String name, long value) {
    return write(() -> json.name(name).value(value));
  }

  JsonOutput field(String name, double value) {
    return write(
        () -> json.name(name).value(Double.isFinite(value) ? Double.valueOf(value) : null));
  }

  JsonOutput texts(String name, List<String> values) {
    name(name).write(json::beginArray);
    values.forEach(value -> write(() -> json.value(value)));
    return write(json::endArray);
  }

  JsonOutput position(Point location) {
    return field("x", location == null ? Double.NaN : location.x())
        .field("y", location == null ? Double.NaN : location.y());
  }

  private void area(Review review, Area area) {
    field("name", area.name())
        .field("points", area.points().size())
        .field("population", area.population());
    BiConsumer<String, Optional<Statistics>> orNull =
        (name, figures) ->
            figures.ifPresentOrElse(
                it -> statistics(name, review, it, area.population()),
                () -> field(name, Double.NaN));
    orNull.accept("statistics", area.statistics());
    orNull.accept("today", area.today());
    field("betterOff", area.betterOff()).field("worseOff", area.worseOff());
  }

  private void facility(Review review, int number) {
    CheckedPlan plan = review.result().plan().orElseThrow();
    OpenFacility facility = plan.facilities().get(number);
    field("id", facility.id())
        .field("site", facility.site() == null ? null : facility.site().id())
        .position(facility.location())
        .field("existing", facility.existing())
        .field("name", review.names().name(number))
        .field("where", review.names().where(number));
    if (plan.problem().hasCapacities()) {
      field("load", plan.load(number)).field("capacity", facility.capacity());
    }
  }

  private void assignment(CheckedPlan plan, int point) {
    field("demand", plan.problem().demand().get(point).id());
    write(
        () -> {
          json.name("facilities").beginArray();
          for (int rank = 0; rank < plan.assignedCount(point); rank++) {
            json.value(plan.facilities().get(plan.assignedFacility(point, rank)).id());
          }
          json.endArray().name("distances").beginArray();
          for (int rank = 0; rank < plan.assignedCount(point); rank++) {
            json.value(plan.assignedDistance(point, rank));
          }
          json.endArray();
        });
  }

  void statistics(String name, Review review, Statistics statistics) {
    statistics(name, review, statistics, review.result().problem().totalPopulation());
  }

  private void statistics(String name, Review review, Statistics statistics, double population) {
    name(name)
        .object(
            () -> {
              field("radius", statistics.radius())
                  .field(
                      "value",
                      review.result().problem().objective().value(statistics.cost(), population))
                  .texts("worstPoints", review.ids(statistics.worstPoints()));
              spread("nearest", statistics.nearest(), statistics.nearestWithin());
              spread("cover", statistics.cover(), statistics.coverWithin());
            });
  }

  private void spread(String name, Spread spread, double within) {
    name(name)
        .object(
            () ->
                field("mean", spread.mean())
                    .field("median", spread.quantile(0.5))
                    .field("percentile90", spread.quantile(0.9))
                    .field("shareWithinStandard", within));
  }

  private static Iterable<Integer> indexes(int count) {
    return () -> IntStream.range(0, count).iterator();
  }

  private JsonOutput write(Step step) {
    try {
      step.take();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
