package org.pcenter.report.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Words;
import org.pcenter.model.Lands;
import org.pcenter.model.LocalPaths;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Results;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.Review;

/** The inputs and settings with which the run can be repeated. */
final class InputSheet {
  private InputSheet() {}

  /** Adds the sheet. */
  static void write(Book book, Review review) {
    Scenario scenario = review.scenario();
    Study study = Studies.of(scenario);
    Problem problem = review.result().problem();
    Overrides overrides = Overrides.of(scenario);
    Page page = book.page("Inputs");
    page.widths(42, 64);
    page.table(List.of(Column.text("Input or setting"), Column.text("Value")), true);
    page.entry("Study", study.getName());
    page.entry("Scenario", scenario.getName());
    page.entry("Demand points", problem.demand().size());
    aim(page, review);
    page.entry("New facilities (p)", problem.p());
    page.entry("Facilities per point, unless a point has its own", scenario.getAlpha());
    page.entry(
        "Points with their own number",
        study.getDemand().stream().filter(point -> overrides.ownAlpha(point) != null).count());
    page.entry(
        "Points with a weight",
        problem.demand().stream().filter(point -> point.weight() != 1).count());
    page.entry(
        "Existing facilities",
        orNone(problem.existing().stream().map(facility -> facility.id()).toList()));
    page.entry("Closed", orNone(scenario.getClosed().stream().map(Place::getId).toList()));
    if (!study.getExisting().isEmpty()) {
      page.entry("Most that may move", scenario.getMoves());
      page.entry("To close with no replacement", scenario.getCloseAny());
      page.entry(
          "Kept in any case", orNone(scenario.getKept().stream().map(Place::getId).toList()));
    }

    lengths(page, review);
    rules(page, scenario, problem);
    page.entry("Distance", scenario.getDistance().getLiteral());
    page.entry("Unit", review.unit());
    page.entry(
        "Coordinates",
        study.isGeographic()
            ? "longitude and latitude"
            : problem.demand().get(0).location() == null
                ? "none"
                : // Well-known text goes by its name.
                ("planar " + study.getCoordinateSystem().replaceFirst("^[^\"]*\"([^\"]*).*", "$1"))
                    .strip());
    settings(page, scenario, review.result().effort());
    page.entry("Fingerprint of the inputs", Results.digest(scenario));
    study.getSources().forEach(source -> page.entry("Data", LocalPaths.removed(source)));
    Basis.distances(review).forEach(sentence -> page.entry("Basis", sentence));
    review
        .names()
        .differences()
        .sentences()
        .forEach(sentence -> page.entry("In this scenario only", sentence));
    review.warnings().forEach(warning -> page.entry("Warning", LocalPaths.removed(warning)));
    if (!review.result().message().isEmpty()) {
      page.entry("Note on the result", LocalPaths.removed(review.result().message()));
    }
  }

  private static void aim(Page page, Review review) {
    Scenario scenario = review.scenario();
    page.entry("Objective", scenario.getObjective().getLiteral());
    if (scenario.getShare() != null) {
      page.entry("Share of the population (%)", scenario.getShare());
    }
    double limit = review.result().problem().maxRadius();
    page.entry(
        "No point beyond (" + review.unit() + ")",
        scenario.isMaxRadiusBest()
            ? "the least possible"
                + (limit < Planner.BEST_RADIUS ? ", found as " + Words.number(limit) : "")
            : orNone(scenario.getMaxRadius()));
  }

  private static void lengths(Page page, Review review) {
    Scenario scenario = review.scenario();
    Study study = Studies.of(scenario);
    Overrides overrides = Overrides.of(scenario);
    String unit = " (" + review.unit() + ")";
    page.entry("Standard, unless a point has its own" + unit, orNone(scenario.getStandard()));
    page.entry(
        "Points with their own standard",
        study.getDemand().stream().filter(point -> overrides.ownStandard(point) != null).count());
    page.entry("Backup standard" + unit, orNone(scenario.getBackupStandard()));
    page.entry("Delay, unless a facility has its own" + unit, scenario.getDelay());
    page.entry(
        "Own delays" + unit,
        orNone(
            Stream.<Place>concat(study.getExisting().stream(), Studies.hosts(scenario).stream())
                .filter(place -> place.getDelay() != null)
                .map(place -> place.getId() + ": " + Words.number(place.getDelay()))
                .toList()));
  }

  private static void rules(Page page, Scenario scenario, Problem problem) {
    page.entry(
        "New facilities go",
        switch (scenario.getPlacement()) {
          case DEMAND -> "at the demand points";
          case SITES -> "at " + Words.count(problem.sites().size(), "listed site");
          case JUNCTIONS -> "at any road junction";
          case ANYWHERE -> "anywhere";
        });
    page.entry(
        "Allowed land",
        scenario.getAllowedLand().isEmpty()
            ? "all that is not forbidden"
            : LocalPaths.removed(Lands.describe(scenario.getAllowedLand())));
    page.entry("Forbidden land", LocalPaths.removed(Lands.describe(scenario.getForbiddenLand())));
    if (!problem.isAnywhere()) {
      page.entry("Required sites", sites(problem, Site.Status.REQUIRED));
      page.entry(
          "Forbidden sites" + (Lands.any(scenario) ? ", also by the land" : ""),
          sites(problem, Site.Status.FORBIDDEN));
      int max = Objects.requireNonNullElse(scenario.getMaxPerSite(), 1);
      page.entry("Most facilities per site", max == Studies.UNLIMITED ? "unlimited" : max);
      page.entry("Capacity, unless a site has its own", orNone(scenario.getCapacity()));
    }
    page.entry(
        "Minimum separation (" + Studies.separationUnit(scenario) + ")",
        problem.minSeparation() == 0 ? "none" : problem.minSeparation());
  }

  private static void settings(Page page, Scenario scenario, SolveResult.Effort effort) {
    page.entry("Algorithm", effort.algorithm());
    page.entry(
        "Options",
        orNone(
            scenario.getOptions().stream()
                .map(option -> option.getKey() + "=" + LocalPaths.removed(option.getValue()))
                .toList()));
    page.entry("Cover solver", effort.coverSolver());
    page.entry("Time limit (s)", orNone(scenario.getTimeLimit()));
    page.entry("Threads", scenario.getThreads() == null ? "all" : scenario.getThreads());
    // As text where a double would lose digits.
    page.entry(
        "Seed",
        Math.abs((double) scenario.getSeed()) < 1e15
            ? (Object) scenario.getSeed()
            : String.valueOf(scenario.getSeed()));
    page.entry("Solving time (s)", Math.round(1000 * effort.seconds()) / 1000.0);
  }

  private static String sites(Problem problem, Site.Status status) {
    return orNone(
        problem.sites().stream().filter(site -> site.status() == status).map(Site::id).toList());
  }

  private static Object orNone(Double value) {
    return value == null ? "none" : value;
  }

  private static String orNone(List<String> names) {
    return names.isEmpty()
        ? "none"
        : names.size() <= 60 ? String.join(", ", names) : Words.list(names);
  }
}
