package org.pcenter.ui.internal.session;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.planning.AlgorithmInfo;
import org.pcenter.planning.Plugin;
import org.pcenter.planning.Plugins;
import org.pcenter.planning.Progress;
import org.pcenter.planning.analysis.Alternatives;
import org.pcenter.planning.analysis.Review;
import org.pcenter.ui.internal.document.Edit;
import org.pcenter.ui.internal.document.StudyDocument;
import org.pcenter.ui.internal.widgets.Background;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Latest;

/**
 * What a study's editor and its views share: the scenario, the selection, the plan shown and the
 * work.
 */
public final class Session {
  private static final int REFRESH_MILLIS = 120;

  /** What a part can listen for. */
  public enum Topic {
    /** The study was edited, or another scenario was chosen. */
    EDITED,
    ASSESSMENT,
    DISPLAYED_PLAN,
    /** {@link #review} gives another answer. It follows every assessment too. */
    REVIEW,
    /** {@link #isScenarioOnly} gives another answer. */
    SCOPE,
    SELECTION,
    ALGORITHMS,
    /** A task has begun, moved on or ended. */
    TASK
  }

  private final StudyDocument document;
  private final Widget owner;
  private final Consumer<String> statusLine;
  private final Subscribers subscribers = new Subscribers();
  private final Latest<Map.Entry<Assessment, Optional<DisplayedPlan>>> assessing;
  private final Latest<DisplayedPlan> showing;
  private final Set<String> typos = new LinkedHashSet<>();
  private final Map<Result, BoundsHistory> histories = new WeakHashMap<>();
  private Scenario scenario;
  private int scenarioIndex;
  private Assessment assessment;
  private DisplayedPlan ownPlan;
  private DisplayedPlan otherPlan;
  private PlaceSelection selection = PlaceSelection.none();
  private Alternatives alternatives;
  private RunningTask work;
  private Scenario workedOn;
  private boolean scenarioOnly;
  private List<AlgorithmInfo> algorithms = List.of();
  private List<Plugin<CoverSolver>> coverSolvers = List.of();

  /** Starts on the study's first scenario. Nothing is delivered once the owner is disposed. */
  public Session(StudyDocument document, Widget owner, Consumer<String> statusLine) {
    this.statusLine = statusLine;
    this.document = document;
    this.owner = owner;
    scenario = document.study().getScenarios().get(0);
    assessing =
        new Latest<>(
            "Checking the study",
            owner,
            this::assessed,
            fault -> Dialogs.error("The study cannot be checked", fault));
    showing =
        new Latest<>(
            "Measuring a plan",
            owner,
            this::showNow,
            fault -> Dialogs.error("The plan cannot be shown", fault));
    assessing.onStep(() -> fire(Topic.TASK));
    document.onChange(this::edited);
    owner.addListener(SWT.Dispose, event -> runningTask().ifPresent(RunningTask::stop));
  }

  public StudyDocument document() {
    return document;
  }

  public Study study() {
    return document.study();
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Returns what was last worked out, which may lag behind an edit by a moment. */
  public Optional<Assessment> assessment() {
    return Optional.ofNullable(assessment);
  }

  /**
   * Returns the plan on the map: one that was asked for, the scenario's result, or what stays of
   * today's.
   */
  public Optional<DisplayedPlan> displayedPlan() {
    return Optional.ofNullable(otherPlan != null ? otherPlan : ownPlan);
  }

  /**
   * Returns the review of the plan that is shown: the result, a plan changed by hand, an
   * alternative or a point of the curve. Every figure and export comes from it.
   */
  public Optional<Review> review() {
    return displayedPlan()
        .flatMap(DisplayedPlan::review)
        .or(() -> assessment().flatMap(Assessment::review));
  }

  /** Returns whether the map shows something other than the scenario's result. */
  public boolean isShowingOther() {
    return otherPlan != null || isShowingDraft();
  }

  /** Returns whether the map shows the scenario's plan as it was changed by hand. */
  public boolean isShowingDraft() {
    return otherPlan == null && assessment != null && assessment.draft().isPresent();
  }

  /**
   * Returns whether an alpha, standard, status or station's position changes for this scenario
   * only.
   */
  public boolean isScenarioOnly() {
    return scenarioOnly;
  }

  public void setScenarioOnly(boolean only) {
    scenarioOnly = only;
    fire(Topic.SCOPE);
  }

  /**
   * Starts an edit of places, for the study or for this scenario only, as the planner has chosen.
   */
  public Edit editPlaces(String label) {
    return document.edit(label).seenFrom(scenario, scenarioOnly);
  }

  public PlaceSelection selection() {
    return selection;
  }

  public Optional<RunningTask> runningTask() {
    return Optional.ofNullable(work);
  }

  /** Returns whether all background work has been delivered. */
  public boolean isIdle() {
    return work == null && !assessing.isPending() && !showing.isPending();
  }

  /** Returns whether the assessment lags behind an edit. */
  public boolean isAssessing() {
    return assessing.isPending();
  }

  /** Returns what is wrong in the form's boxes, whose texts have not reached the study. */
  public List<String> typos() {
    return List.copyOf(typos);
  }

  public void setTypos(Collection<String> messages) {
    if (!typos().equals(List.copyOf(messages))) {
      typos.clear();
      typos.addAll(messages);
      fire(Topic.TASK);
    }
  }

  public void on(Topic topic, Runnable listener) {
    subscribers.add(topic, listener);
  }

  /**
   * Makes a part after the study has opened, and tells the listeners it adds of the state so far.
   */
  public <T> T join(Supplier<T> maker) {
    return subscribers.join(
        maker, topic -> assessment != null || (topic != Topic.ASSESSMENT && topic != Topic.REVIEW));
  }

  /** Returns the long step, such as reading the roads, that the assessment waits for. */
  public Optional<String> longStep() {
    return assessing.step();
  }

  /** Stops the running task, and any long step. */
  public void stop() {
    runningTask().ifPresent(RunningTask::stop);
    longStep().ifPresent(any -> assessing.stop());
  }

  /** Returns how the bounds move in a task on the scenario, or moved on the way to its result. */
  public Optional<BoundsHistory> boundsHistory() {
    return work != null && workedOn == scenario
        ? work.history()
        : review()
            .filter(
                review -> !review.isOutOfDate() && assessment.solved().equals(Optional.of(review)))
            .map(any -> histories.get(scenario.getResult()));
  }

  void keepBounds(Result solved, BoundsHistory history) {
    histories.put(solved, history);
    fire(Topic.TASK);
  }

  /** Returns the alternatives to the scenario's plan that were found since the last edit. */
  public Optional<Alternatives> alternatives() {
    return Optional.ofNullable(alternatives);
  }

  public void keepAlternatives(Alternatives found) {
    alternatives = found;
  }

  /** Shows a short message in the window's corner, from any thread. */
  public void say(String message) {
    Background.onUi(
        () -> {
          if (!owner.isDisposed()) {
            statusLine.accept(message);
          }
        });
  }

  public List<AlgorithmInfo> algorithms() {
    return algorithms;
  }

  public List<Plugin<CoverSolver>> coverSolvers() {
    return coverSolvers;
  }

  /**
   * Asks the installed algorithms about themselves, off the UI thread, as their code may be slow.
   */
  public void reloadAlgorithms() {
    Background.run(
        "Listing algorithms",
        () -> AlgorithmInfo.ofAll(Plugins.installed(), this::say),
        found -> {
          algorithms = found;
          coverSolvers = Plugins.installed().coverSolvers();
          if (!owner.isDisposed()) {
            fire(Topic.ALGORITHMS);
          }
        },
        fault -> Dialogs.error("The algorithms cannot be listed", fault));
  }

  public void choose(Scenario chosen) {
    scenario = chosen;
    edited();
  }

  public void select(PlaceSelection picked) {
    selection = picked;
    fire(Topic.SELECTION);
  }

  /** Works a plan out in the background and then shows it. */
  public void show(Function<Assessment, DisplayedPlan> maker) {
    Assessment current = assessment;
    if (current != null && current.problem().isPresent() && !assessing.isPending()) {
      showing.request(any -> maker.apply(current));
    }
  }

  /** Goes one plan back: to the scenario's own, or from one changed by hand to the result. */
  public void back() {
    if (isShowingDraft()) {
      document.edit("Back to result").set(scenario, Literals.SCENARIO__DRAFT, null).run();
    } else {
      showOwn();
    }
  }

  /** Goes back to the scenario's own plan. */
  public void showOwn() {
    showing.cancel();
    showNow(null);
  }

  /**
   * Runs a solve or an analysis on a snapshot of the scenario, unless one is running already.
   *
   * @param onResult gets the result on the UI thread
   */
  public <T> void start(
      String title, BiFunction<Scenario, Progress, T> task, Consumer<T> onResult) {
    if (work != null) {
      return;
    }
    if (!typos.isEmpty()) {
      Dialogs.error("Mend the form first", new InputException(String.join("\n", typos)));
      return;
    }
    RunningTask started = new RunningTask(title, Studies.unit(scenario));
    Scenario asked = scenario;
    int index = scenarioIndex;
    work = started;
    workedOn = asked;
    Background.run(
        title,
        () -> task.apply(snapshotOf(index), started),
        result -> finish(() -> onResult.accept(result)),
        fault ->
            finish(
                () -> {
                  showOwn();
                  Dialogs.error(title + " is not possible", fault);
                }));
    follow(started, asked);
  }

  /** Returns a snapshot of the current scenario, for use off the UI thread. */
  public Supplier<Scenario> snapshot() {
    int index = scenarioIndex;
    return () -> snapshotOf(index);
  }

  private Scenario snapshotOf(int index) {
    List<Scenario> scenarios = document.snapshot().study().getScenarios();
    return scenarios.get(Math.min(index, scenarios.size() - 1));
  }

  private void follow(RunningTask running, Scenario asked) {
    if (work == running && !owner.isDisposed()) {
      running
          .takePlan()
          .filter(any -> scenario == asked)
          .ifPresent(plan -> show(now -> DisplayedPlan.titled(now, plan, "Best plan so far", "")));
      fire(Topic.TASK);
      owner.getDisplay().timerExec(REFRESH_MILLIS, () -> follow(running, asked));
    }
  }

  private void finish(Runnable deliver) {
    work = null;
    if (!owner.isDisposed()) {
      showing.cancel();
      fire(Topic.TASK);
      deliver.run();
    }
  }

  private void edited() {
    List<Scenario> scenarios = study().getScenarios();
    scenario =
        scenarios.contains(scenario)
            ? scenario
            : scenarios.get(Math.min(scenarioIndex, scenarios.size() - 1));
    scenarioIndex = scenarios.indexOf(scenario);
    alternatives = null;
    Supplier<Scenario> snapshot = snapshot();
    showing.cancel();
    assessing.request(
        cancellation -> {
          Assessment found = assess(snapshot.get(), cancellation);
          return Map.entry(found, DisplayedPlan.own(found));
        });
    fire(Topic.EDITED);
  }

  private Assessment assess(Scenario snapshot, Cancellation cancellation) {
    try {
      return Assessment.of(snapshot, cancellation);
    } catch (CancellationException e) {
      if (assessing.isStopped()) {
        return Assessment.stopped(snapshot);
      }
      throw e;
    }
  }

  private void assessed(Map.Entry<Assessment, Optional<DisplayedPlan>> found) {
    assessment = found.getKey();
    ownPlan = found.getValue().orElse(null);
    otherPlan = null;
    fire(Topic.ASSESSMENT);
    fire(Topic.REVIEW);
    fire(Topic.DISPLAYED_PLAN);
  }

  private void showNow(DisplayedPlan plan) {
    Optional<Review> before = review();
    otherPlan = plan;
    if (!review().equals(before)) {
      fire(Topic.REVIEW);
    }
    fire(Topic.DISPLAYED_PLAN);
  }

  private void fire(Topic topic) {
    subscribers.fire(topic);
  }
}
