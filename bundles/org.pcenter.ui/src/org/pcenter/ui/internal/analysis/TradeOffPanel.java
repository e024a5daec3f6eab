package org.pcenter.ui.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.io.table.BadCell;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Problems;
import org.pcenter.planning.Results;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.TradeOff;
import org.pcenter.ui.internal.session.Assessment;
import org.pcenter.ui.internal.session.DisplayedPlan;
import org.pcenter.ui.internal.session.Measure;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.session.StudyActions;
import org.pcenter.ui.internal.widgets.Columns;
import org.pcenter.ui.internal.widgets.LineChart;
import org.pcenter.ui.internal.widgets.Listing;
import org.pcenter.ui.internal.widgets.Numbers;
import org.pcenter.ui.internal.widgets.Widgets;

/** The objective against the number of new facilities. A click on a point shows its plan. */
public final class TradeOffPanel extends AnalysisPanel {
  private static final int MOST_STEPS = 1000;

  private final Text from;
  private final Text to;
  private final Text alphas;
  private final Listing listing;
  private final LineChart chart;
  private final List<double[]> points = new ArrayList<>();
  private List<Result> steps = List.of();

  /** Makes the panel. */
  public TradeOffPanel(Composite parent, Session session) {
    super(parent, session);
    from = Widgets.named(Widgets.box(bar, "New facilities", "1", 24), "From");
    to = Widgets.box(bar, "to", "8", 24);

    alphas = Widgets.named(Widgets.box(bar, "Facilities per point", "", 44), "Curves");
    alphas.setMessage("1, 2");
    runButton("Draw the curve", this::run);
    Widgets.button(bar, "&Use this plan", this::adopt);
    listing = new Listing(content, "Trade-off");
    chart =
        new LineChart(content, "How many do we need? Draw the curve to see what each one gains.");

    listing.onSelect(this::select);
    chart.onClick(point -> select(points.indexOf(point)));
    session.on(Session.Topic.ASSESSMENT, this::refresh);
  }

  private void run() {
    int first = Numbers.whole(from.getText().strip(), 0);
    int last = Numbers.whole(to.getText().strip(), first);
    if (last - first >= MOST_STEPS) {
      throw new BadCell(-1, "a curve has at most " + MOST_STEPS + " steps");
    }
    Scenario asked = session.scenario();
    List<Integer> levels =
        alphas.getText().isBlank()
            ? List.of(asked.getAlpha())
            : Arrays.stream(alphas.getText().strip().split("[,; ]+", -1))
                .map(text -> Numbers.whole(text, 1))
                .toList();
    session.start(
        "Drawing the curve",
        (scenario, progress) -> {
          try (Planner planner = StudyActions.planner(scenario)) {
            List<TradeOff.Step> solved =
                TradeOff.run(
                    planner,
                    scenario,
                    Problems.of(scenario, progress),
                    IntStream.rangeClosed(first, last).boxed().toList(),
                    levels,
                    progress);
            return Map.entry(solved, TradeOff.toModel(solved, scenario));
          }
        },
        solved -> {
          session
              .document()
              .edit("Draw the curve")
              .replace(asked.getTradeOff(), solved.getValue())
              .run();
          solved.getKey().stream()
              .map(TradeOff.Step::result)
              .filter(SolveResult::failed)
              .findFirst()
              .ifPresent(StudyActions::warnOfFault);
        });
  }

  private void refresh() {
    Assessment assessment = session.assessment().orElseThrow();
    steps = List.copyOf(assessment.scenario().getTradeOff());
    boolean stale =
        steps.stream().anyMatch(step -> !step.getInputDigest().equals(assessment.digest()));
    remark(
        stale
            ? "Out of date: the inputs have changed since this curve was drawn."
            : "Click a point or a row to see its plan on the map.");
    // The costs of an earlier curve may be those of another objective; its worst cases still hold.
    Optional<Measure> measure = assessment.measure().filter(any -> !stale);
    boolean plain =
        stale
            ? steps.stream().allMatch(step -> step.getCost() == null)
            : Studies.asksPlainRadius(assessment.scenario());
    String worst = plain ? "Radius" : "Worst case";
    points.clear();
    steps.forEach(
        step ->
            points.add(
                new double[] {
                  step.getP(), measure.map(it -> it.plotted(cost(step))).orElse(radius(step))
                }));
    new Columns<Result>()
        .add("#New", step -> String.valueOf(step.getP()))
        .add("#Facilities per point", step -> String.valueOf(step.getAlpha()))
        .addIf(
            !plain && measure.isPresent(),
            "#" + measure.map(it -> it.words().title()).orElse(""),
            step -> measure.orElseThrow().cell(cost(step)))
        .add("#" + worst, step -> Numbers.figure(radius(step)))
        .add("Status", step -> stale ? "out of date" : step.getStatus().getLiteral())
        .addIf(
            steps.stream().anyMatch(step -> !step.getClosed().isEmpty()),
            "Closes",
            step -> Words.list(step.getClosed()))
        .show(listing, steps);
    chart.show(
        assessment.scenario().getMoves() > 0
            ? "New facilities, besides those that move"
            : "New facilities",
        measure.map(Measure::axis).orElse(worst + " (" + assessment.unit() + ")"),
        steps.stream()
            .map(Result::getAlpha)
            .distinct()
            .map(
                alpha ->
                    new LineChart.Line(
                        alpha + " per point",
                        Widgets.series(alpha - 1),
                        LineChart.Style.DOTS,
                        IntStream.range(0, steps.size())
                            .filter(k -> steps.get(k).getAlpha() == alpha)
                            .mapToObj(points::get)
                            .toList()))
            .toList());
  }

  private static double radius(Result step) {
    return Objects.requireNonNullElse(step.getRadius(), Double.POSITIVE_INFINITY);
  }

  private static double cost(Result step) {
    return Objects.requireNonNullElse(step.getCost(), radius(step));
  }

  private void select(int index) {
    Result step = steps.get(index);
    listing.table.setSelection(index);
    chart.mark(Double.isFinite(points.get(index)[1]) ? points.get(index) : null);
    if (step.getRadius() == null) {
      session.say(step.getMessage());
      return;
    }
    session.show(
        assessment -> {
          Problem problem =
              Problems.vary(
                  assessment.problem().orElseThrow(),
                  assessment.scenario(),
                  step.getP(),
                  step.getAlpha());
          Review review =
              new Review(
                  assessment.scenario(),
                  Results.restore(
                      step, problem, step.getInputDigest().equals(assessment.digest())));
          return DisplayedPlan.titled(
              assessment,
              review,
              "With " + Words.count(step.getP(), "new facility"),
              review.sentences().proof());
        });
  }

  private void adopt() {
    if (listing.table.getSelectionIndex() < 0) {
      session.say("Choose a point of the curve first.");
      return;
    }
    Result step = steps.get(listing.table.getSelectionIndex());
    Scenario scenario = session.scenario();
    session
        .document()
        .edit("Use a plan of the curve")
        .set(scenario, Literals.SCENARIO__P, step.getP())
        .set(scenario, Literals.SCENARIO__ALPHA, step.getAlpha())
        .adopt(scenario, EcoreUtil.copy(step))
        .run();
  }
}
