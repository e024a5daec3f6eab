package org.pcenter.ui.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.InputException;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.io.Backdrop;
import org.pcenter.io.export.CsvExport;
import org.pcenter.io.export.GeoJsonExport;
import org.pcenter.io.roles.Part;
import org.pcenter.model.OverrideChanges;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.ResultDoubt;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.SiteStatus;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.planning.DecidingPoints;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Plugins;
import org.pcenter.planning.Problems;
import org.pcenter.planning.Progress;
import org.pcenter.planning.Settings;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.Alternatives;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.ShownPlans;
import org.pcenter.report.Report;
import org.pcenter.ui.internal.document.Edit;
import org.pcenter.ui.internal.document.FacilityFates;
import org.pcenter.ui.internal.widgets.Background;
import org.pcenter.ui.internal.widgets.Commands;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Numbers;
import org.pcenter.ui.internal.widgets.Widgets;

/** What the user can do to a study from menus, the map and the tables alike. */
public final class StudyActions {
  private final Session session;

  /** Acts on a session's study. */
  public StudyActions(Session session) {
    this.session = session;
  }

  /** Returns a planner with a scenario's settings. */
  public static Planner planner(Scenario scenario) {
    return new Planner(Plugins.installed(), Settings.of(scenario));
  }

  /** Solves the scenario in the background, and keeps the result in the study. */
  public void solve() {
    if (!mayReplaceResult()) {
      return;
    }
    Scenario asked = session.scenario();
    session.start(
        "Solving",
        (scenario, progress) -> {
          try (Planner planner = planner(scenario)) {
            SolveResult result =
                DecidingPoints.complete(
                    planner.solve(Problems.of(scenario, progress), progress),
                    Plugins.installed(),
                    planner.settings(),
                    false,
                    progress);
            return Map.entry(result, new Review(scenario, result).toModel());
          }
        },
        solved -> {
          session.keepBounds(
              solved.getValue(), BoundsHistory.of(solved.getKey(), Studies.unit(asked)));
          // A run that found nothing must not take the place of an earlier plan.
          if (solved.getKey().status() != Status.UNKNOWN || asked.getResult() == null) {
            session.document().edit("Solve").adopt(asked, solved.getValue()).run();
          }
          warnOfFault(solved.getKey());
        });
  }

  /** Asks for the radius of a percentage of the population, and solves. */
  public void solveForShare(double percent) {
    session
        .document()
        .edit("Ask for a share")
        .set(session.scenario(), Literals.SCENARIO__SHARE, percent)
        .run();
    solve();
  }

  /** Tells of a plug-in's or a solver's fault, if a result has one. */
  public static void warnOfFault(SolveResult result) {
    if (result.failed()) {
      Dialogs.error("The solve ended early", new InputException(result.message()));
    }
  }

  public void addScenario() {
    Scenario scenario = StudyFactory.eINSTANCE.createScenario();
    scenario.setDistance(Studies.usualDistance(session.study()));
    scenario.setPlacement(
        session.study().getSites().isEmpty() ? Placement.DEMAND : Placement.SITES);
    add("Add scenario", scenario, "Scenario");
  }

  public void duplicateScenario() {
    add(
        "Duplicate scenario",
        EcoreUtil.copy(session.scenario()),
        session.scenario().getName().replaceFirst(" \\d+$", ""));
  }

  public void renameScenario() {
    Scenario scenario = session.scenario();
    Dialogs.input(
            "Rename scenario",
            "Name:",
            scenario.getName(),
            name -> checkScenarioName(name, scenario))
        .ifPresent(
            name ->
                session
                    .document()
                    .edit("Rename scenario")
                    .set(scenario, Literals.SCENARIO__NAME, name)
                    .run());
  }

  public boolean canDeleteScenario() {
    return session.study().getScenarios().size() > 1;
  }

  public void deleteScenario() {
    if (canDeleteScenario()) {
      session
          .document()
          .edit("Delete scenario")
          .remove(session.study().getScenarios(), List.of(session.scenario()))
          .run();
    }
  }

  /** Returns whether demand points are selected. */
  public boolean canSetAlpha() {
    return session.selection().part() == Part.DEMAND && !session.selection().rows().isEmpty();
  }

  /** Asks for the alpha of the selected demand points. */
  public void askAlpha() {
    List<Place> points = session.selection().places(session.study());
    Function<String, Integer> parser = text -> text.isEmpty() ? null : Numbers.whole(text, 1);
    Dialogs.input(
            "Facilities per point",
            "How many facilities within reach should the selected "
                + Words.count(points.size(), "demand point")
                + " have?\nLeave it empty for the scenario's own number.\n"
                + (session.isScenarioOnly()
                    ? "This changes this scenario only."
                    : "This changes every scenario of the study."),
            "2",
            text -> {
              if (!text.isEmpty()) {
                Numbers.whole(text, 1);
              }
            })
        .ifPresent(
            text ->
                setAll(
                    "Facilities per point",
                    points,
                    Literals.DEMAND_POINT__ALPHA,
                    parser.apply(text)));
  }

  /** Adds what can be done to the selected places to a context menu. */
  public void fillMenu(IMenuManager menu) {
    List<Place> places = session.selection().places(session.study());
    Part part = session.selection().part();
    if (places.isEmpty()) {
      return;
    }
    if (part == Part.DEMAND) {
      menu.add(Widgets.action("F&acilities per point…", this::askAlpha));
    }
    if (part != Part.EXISTING) {
      menu.add(Widgets.action("C&hange for this scenario…", () -> Commands.run("override")));
    }
    OverrideChanges reset = new OverrideChanges(session.scenario());
    places.forEach(reset::reset);
    if (reset.result().isPresent()) {
      menu.add(
          Widgets.action(
              "Reset to the stud&y's values",
              () -> session.document().edit("Reset to the study").override(reset).run()));
    }
    if (part == Part.EXISTING) {
      boolean closed = session.scenario().getClosed().containsAll(places);
      boolean kept = session.scenario().getKept().containsAll(places);
      menu.add(
          Widgets.action(
              closed ? "Re&open in this scenario" : "Cl&ose in this scenario",
              () ->
                  change(
                      "Close or reopen", places, (fates, place) -> fates.close(place, !closed))));
      menu.add(
          Widgets.action(
              kept ? "&Let it move or close" : "&Keep it, whatever moves or closes",
              () -> change("Keep facility", places, (fates, place) -> fates.keep(place, !kept))));
    } else if (part == Part.SITES || session.scenario().getPlacement() == Placement.DEMAND) {
      menu.add(
          Widgets.action(
              "&Require a facility here",
              () -> setAll("Require site", places, Literals.HOST__STATUS, SiteStatus.REQUIRED)));
      menu.add(
          Widgets.action(
              "&Forbid a facility here",
              () -> setAll("Forbid site", places, Literals.HOST__STATUS, SiteStatus.FORBIDDEN)));
      menu.add(
          Widgets.action(
              "Make it a &candidate",
              () -> setAll("Make candidate", places, Literals.HOST__STATUS, SiteStatus.CANDIDATE)));
    }
  }

  /** Writes the Excel report on the scenario's result. */
  public void exportReport(Path file) {

    boolean isResult =
        session.scenario().getDraft() == null
            && (session.isAssessing()
                || session.review().equals(session.assessment().flatMap(Assessment::solved)));
    Optional<Alternatives> alternatives = session.alternatives().filter(any -> isResult);
    export(
        file,
        (review, progress) ->
            Report.write(
                isResult ? review : ShownPlans.asScenario(review), alternatives, file, progress));
  }

  /** Writes the scenario's plan as GeoJSON. */
  public void exportGeoJson(Path file) {
    export(
            file,
            (review, progress) ->
                GeoJsonExport.write(planOf(review), review.scenario(), review.names()::name, file))
        .flatMap(written -> GeoJsonExport.warning(session.study()))
        .ifPresent(
            warning ->
                MessageDialog.openWarning(
                    Dialogs.shell(),
                    "The plan is not placed on Earth",
                    Widgets.literal(Words.withoutFlags(warning))));
  }

  /** Writes the assignments of the scenario's plan as CSV. */
  public void exportCsv(Path file) {
    export(
        file,
        (review, progress) ->
            CsvExport.writeAssignments(
                planOf(review), review.scenario(), review.names()::name, file));
  }

  /** Lays a GeoJSON file's outlines behind the map. */
  public void loadBackdrop(Path file) {
    Background.await(
            "Reading " + file.getFileName(),
            "The backdrop was not loaded",
            any -> Backdrop.read(file, session.document().snapshot().study()))
        .ifPresent(
            outlines ->
                session
                    .document()
                    .edit("Load backdrop")
                    .replace(session.study().getBackdrop(), outlines)
                    .run());
  }

  public void removeBackdrop() {
    session
        .document()
        .edit("Remove backdrop")
        .replace(session.study().getBackdrop(), List.of())
        .run();
  }

  private Optional<Path> export(Path file, BiConsumer<Review, Progress> writer) {
    Supplier<Scenario> snapshot = session.snapshot();
    // Just after an edit, the review that is shown is still of the study before it.
    Optional<Review> shown =
        session
            .review()
            .filter(
                any ->
                    !session.isAssessing()
                        && session.assessment().orElseThrow().issues().isEmpty());
    Optional<Path> written =
        Background.await(
            "Writing " + file.getFileName(),
            "Nothing was exported",
            cancellation -> {
              writer.accept(
                  shown
                      .or(() -> ownReview(snapshot.get(), cancellation))
                      .orElseThrow(() -> new InputException("Solve the scenario first.")),
                  cancellation::isCancelled);
              return file;
            });
    written.ifPresent(any -> session.say("Wrote " + file));
    return written;
  }

  private static Optional<Review> ownReview(Scenario scenario, Cancellation cancellation) {
    Assessment assessment = Assessment.of(scenario, cancellation);
    if (!assessment.issues().isEmpty()) {
      throw new InputException(assessment.issues().get(0).message());
    }
    return assessment.review();
  }

  private static CheckedPlan planOf(Review review) {
    if (review.isOutOfDate()) {
      throw new InputException(
          "The plan is out of date, which this format cannot say. Solve the scenario again first.");
    }
    return review
        .result()
        .plan()
        .orElseThrow(() -> new InputException("The scenario has no plan."));
  }

  private void change(String label, List<Place> places, BiConsumer<FacilityFates, Place> change) {
    FacilityFates fates = new FacilityFates(session.scenario());
    places.forEach(place -> change.accept(fates, place));
    fates.addTo(session.document().edit(label)).run();
  }

  private void setAll(String label, List<Place> places, EStructuralFeature feature, Object value) {
    Edit edit = session.editPlaces(label);
    places.forEach(place -> edit.set(place, feature, value));
    edit.run();
  }

  private void add(String label, Scenario scenario, String stem) {
    scenario.setName(numbered(stem));
    session.document().edit(label).add(session.study().getScenarios(), List.of(scenario)).run();
    session.choose(scenario);
  }

  /** Returns a name for a new scenario: this one if it is free, and else with a number. */
  String freeName(String name) {
    return isTaken(name) ? numbered(name) : name;
  }

  /** Refuses a name for a scenario, which is null if it is new. */
  void checkScenarioName(String name, Scenario scenario) {
    PlaceActions.checkName(name);
    if (name.isEmpty()
        || (isTaken(name) && (scenario == null || !name.equals(scenario.getName())))) {
      throw new InputException("Choose a name that no other scenario has.");
    }
  }

  private String numbered(String stem) {
    return IntStream.iterate(2, number -> number + 1)
        .mapToObj(number -> stem + " " + number)
        .filter(name -> !isTaken(name))
        .findFirst()
        .orElseThrow();
  }

  /** A solve would take the place of a plan that was kept, which no solver can bring back. */
  private boolean mayReplaceResult() {
    Result result = session.scenario().getResult();
    if (result == null
        || result.getDoubt() != ResultDoubt.BY_HAND
        || session.runningTask().isPresent()) {
      return true;
    }
    int answer =
        Dialogs.ask(
            "Solve a plan made by hand",
            "This scenario holds a plan that was made by hand. Solving replaces it.",
            "Solve a &copy",
            "&Replace it",
            "Cancel");
    if (answer == 0) {
      duplicateScenario();
    }
    return answer == 0 || answer == 1;
  }

  private boolean isTaken(String name) {
    return session.study().getScenarios().stream()
        .anyMatch(scenario -> scenario.getName().equals(name));
  }
}
