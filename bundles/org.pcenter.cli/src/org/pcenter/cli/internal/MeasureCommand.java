package org.pcenter.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pcenter.core.InputException;
import org.pcenter.core.Plan;
import org.pcenter.core.Problem;
import org.pcenter.io.PlanFile;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Plugins;
import org.pcenter.planning.analysis.OwnPlan;
import org.pcenter.planning.analysis.Review;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures a plan made by hand. */
@Command(description = "Measure your own plan against the rules and the optimum.")
final class MeasureCommand extends ScenarioCommand {
  @Mixin final CountOptions counts = new CountOptions();

  @Option(
      names = "--plan",
      order = -2,
      paramLabel = "FILE",
      description = "The new facilities: a table with a site column, or with coordinates.")
  Path planFile;

  @Option(
      names = "--at",
      order = -2,
      paramLabel = "SITE|X,Y",
      description = "One new facility; give it once for each.")
  List<String> places = new ArrayList<>();

  @Option(
      names = "--without",
      order = -2,
      paramLabel = "ID",
      description = "An existing facility that your plan closes, under --move or --close-any.")
  List<String> without = new ArrayList<>();

  MeasureCommand(Plugins plugins, Terminal terminal) {
    super(plugins, terminal);
  }

  @Override
  public Integer call() {
    if (planFile == null && places.isEmpty() && without.isEmpty()) {
      throw new InputException("Say where your facilities go, with --plan FILE or --at.");
    }
    Scenario scenario = load();
    List<Place> own =
        new ArrayList<>(
            planFile == null ? List.of() : PlanFile.read(planFile, Studies.of(scenario)));
    places.forEach(text -> own.add(place(text, scenario)));
    List<Integer> closed =
        without.stream()
            .distinct()
            .map(
                id ->
                    Studies.openFacilities(scenario)
                        .indexOf(QuestionOptions.existing(scenario, "--without", id)))
            .filter(index -> index >= 0)
            .toList();
    int moved = Math.max(0, Math.min(scenario.getMoves(), closed.size() - scenario.getCloseAny()));
    scenario.setP(
        counts.p != null
            ? counts.p
            : input.hasOwnP() ? scenario.getP() : Math.max(0, own.size() - moved));
    Optional.ofNullable(counts.alpha).ifPresent(scenario::setAlpha);
    OwnPlan plan;
    try (Planner planner = planner(scenario)) {
      Problem problem = begin(scenario);
      plan =
          OwnPlan.measure(
              planner,
              problem,
              Plan.of(OwnPlan.facilities(problem, own)).closing(closed),
              terminal);
    }
    warn(plan.best());
    Review best = new Review(scenario, plan.best());
    Review yours = new Review(scenario, plan.asResult());
    if (json) {
      JsonOutput.print(
          terminal.out,
          out ->
              out.object(
                  () -> {
                    out.field("obeysRules", plan.measured().obeysRules())
                        .texts("violations", plan.measured().violations());
                    out.field("radius", yours.result().radius())
                        .objective(yours.result(), Double.NaN)
                        .field("unit", yours.unit())
                        .plan(yours);
                    out.name("best").object(() -> out.result(best, plan.best().status()));
                  }));
    } else {
      terminal.out.println(plan.describe(best::distance));
      plan.measured().violations().forEach(violation -> terminal.out.println("  " + violation));
      TextOutput.sideBySide(terminal.out, yours, best);
    }
    return plan.measured().obeysRules() ? ExitCode.PLAN : ExitCode.INFEASIBLE;
  }

  private static Place place(String text, Scenario scenario) {
    Place place = StudyFactory.eINSTANCE.createSite();
    place.setId(text);
    String[] parts = text.split(",", -1);
    boolean isId = Studies.hosts(scenario).stream().anyMatch(host -> host.getId().equals(text));
    if (!isId
        && parts.length == 2
        && Arrays.stream(parts)
            .allMatch(part -> part.strip().matches("[-+]?\\d*\\.?\\d+([eE][-+]?\\d+)?"))) {
      place.setX(Double.valueOf(parts[0]));
      place.setY(Double.valueOf(parts[1]));
    }
    return place;
  }
}
