package org.pcenter.ui.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.io.table.BadCell;
import org.pcenter.model.Studies;
import org.pcenter.model.study.AlgorithmOption;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.planning.AlgorithmInfo;
import org.pcenter.planning.Settings;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Numbers;
import org.pcenter.ui.internal.widgets.Widgets;

/** The scenario's question, rules and method, in a planner's words. */
public final class ScenarioForm {
  private static final List<String> PLACEMENTS =
      List.of("At the demand points", "At the listed sites", "Anywhere");
  private static final List<String> DISTANCES =
      List.of(
          "Straight line",
          "Straight line, rounded",
          "Along the axes (Manhattan)",
          "Over the Earth's surface",
          "As the TSPLIB file declares",
          "From the matrix",
          "Along the network");

  private final Session session;
  private final ScrolledComposite scroller;
  private final Composite body;
  private final List<Field> fields = new ArrayList<>();
  private final List<Runnable> refreshers = new ArrayList<>();
  private final List<Field> optionFields = new ArrayList<>();
  private final List<Runnable> optionRefreshers = new ArrayList<>();
  private List<AlgorithmInfo> algorithms = List.of();
  private Composite options;
  private String optionsOf;

  /** Makes the form. */
  public ScenarioForm(Composite parent, Session session) {
    this.session = session;
    scroller = Widgets.filling(new ScrolledComposite(parent, SWT.V_SCROLL));
    body = Widgets.grid(scroller, 1, 8);
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> relayout());
    addQuestion();
    addRules();
    addMethod();
    session.on(Session.Topic.EDITED, this::refresh);
    session.on(
        Session.Topic.ALGORITHMS,
        () -> {
          algorithms = session.algorithms();
          optionsOf = null;
          refresh();
        });
  }

  /** Puts the cursor in the first box in view, so that a click into the form never scrolls it. */
  public void setFocus() {
    fields.stream()
        .map(field -> field.box)
        .filter(box -> box.getDisplay().map(box, scroller, 0, 0).y >= 0)
        .findFirst()
        .ifPresentOrElse(Control::setFocus, scroller::forceFocus);
  }

  private void addQuestion() {
    field("New facilities", "", Literals.SCENARIO__P, text -> Numbers.whole(text, 0));
    hint("How many to place (p). With 0, the existing facilities are measured.");
    field("Facilities per point", "", Literals.SCENARIO__ALPHA, text -> Numbers.whole(text, 1));
    hint("With 2, a point is still served if one fails (alpha). A point can have its own number.");
    choice("New facilities may go", PLACEMENTS, Literals.SCENARIO__PLACEMENT, Placement.VALUES);
    choice("Distance", DISTANCES, Literals.SCENARIO__DISTANCE, DistanceKind.VALUES);
    withUnit(
        field("Service standard", "none", Literals.SCENARIO__STANDARD, ScenarioForm::optional),
        Studies::unit);
    hint("Results then give the share of demand within it. It does not change the plan.");
  }

  private void addRules() {
    heading("Rules for sites");
    Field most =
        field("Most per site", "", Literals.SCENARIO__MAX_PER_SITE, text -> Numbers.limit(text, 1));
    refreshers.add(
        () ->
            most.box.setMessage(
                session.scenario().getPlacement() == Placement.ANYWHERE ? "unlimited" : "1"));
    withUnit(
        field(
            "Keep apart",
            "",
            Literals.SCENARIO__MIN_SEPARATION,
            text -> text.isEmpty() ? 0 : Numbers.atLeastZero(text)),
        Studies::separationUnit);
    hint("So that one flood or fire cannot take out two facilities.");
    field("Capacity", "none", Literals.SCENARIO__CAPACITY, ScenarioForm::optional);
    hint("The most load on one facility, unless it has its own.");
  }

  private void addMethod() {
    heading("Method");
    field("Time limit (s)", "none", Literals.SCENARIO__TIME_LIMIT, ScenarioForm::optional);
    Widgets.label(body, "Algorithm");
    Combo algorithm = Widgets.wide(Widgets.choice(body, "Algorithm", List.of()));
    algorithm.addListener(
        SWT.Selection,
        event -> {
          String id =
              algorithm.getSelectionIndex() < algorithms.size()
                  ? algorithms.get(algorithm.getSelectionIndex()).plugin().id()
                  : session.scenario().getAlgorithm();
          if (!id.equals(session.scenario().getAlgorithm())) {
            session
                .document()
                .edit("Choose algorithm")
                .set(session.scenario(), Literals.SCENARIO__ALGORITHM, id)
                .replace(session.scenario().getOptions(), List.of())
                .run();
          }
        });
    refreshers.add(
        () -> {
          List<String> names =
              new ArrayList<>(algorithms.stream().map(info -> info.plugin().name()).toList());
          if (chosen().isEmpty()) {
            names.add(session.scenario().getAlgorithm() + " (not installed)");
          }
          if (!names.equals(List.of(algorithm.getItems()))) {
            algorithm.setItems(names.toArray(String[]::new));
          }
          algorithm.select(chosen().map(algorithms::indexOf).orElse(algorithms.size()));
        });
    options = Widgets.wide(Widgets.grid(body, 1, 0));
    refreshers.add(new SolverChoice(body, session)::refresh);
    hint("The integer programming library that the algorithm may call on.");
  }

  private Optional<AlgorithmInfo> chosen() {
    return algorithms.stream()
        .filter(info -> info.plugin().id().equals(session.scenario().getAlgorithm()))
        .findFirst();
  }

  private void refresh() {
    if (!session.scenario().getAlgorithm().equals(optionsOf)) {
      optionsOf = session.scenario().getAlgorithm();
      Arrays.stream(options.getChildren()).forEach(Control::dispose);
      optionFields.clear();
      optionRefreshers.clear();
      chosen().ifPresent(info -> info.parameters().forEach(this::addOption));
    }
    Stream.concat(fields.stream(), optionFields.stream()).forEach(Field::refresh);
    Stream.concat(refreshers.stream(), optionRefreshers.stream()).forEach(Runnable::run);
    validityChanged();
  }

  private void addOption(Parameter parameter) {
    Supplier<String> value =
        () ->
            Settings.of(session.scenario())
                .options()
                .getOrDefault(parameter.name(), parameter.defaultValue());
    Consumer<String> writer =
        text -> {
          if (!parameter.accepts(text)) {
            throw new BadCell(-1, "it must be " + parameter.range());
          }
          List<AlgorithmOption> now = session.scenario().getOptions();
          session
              .document()
              .edit("Set " + parameter.name())
              .replace(
                  now,
                  Stream.concat(
                          now.stream().filter(option -> !option.getKey().equals(parameter.name())),
                          Stream.of(Studies.option(parameter.name(), text)))
                      .toList())
              .run(List.of(session.scenario(), parameter));
        };
    Composite row = row(options, parameter.name());
    if (parameter.choices().isEmpty()) {
      optionFields.add(new Field(row, parameter.name(), "", value, writer, this::validityChanged));
    } else {
      Combo combo = Widgets.choice(row, parameter.name(), parameter.choices());
      combo.addListener(SWT.Selection, event -> writer.accept(combo.getText()));
      optionRefreshers.add(() -> combo.select(parameter.choices().indexOf(value.get())));
    }
    Widgets.hint(options, Widgets.literal(parameter.description()))
        .setFont(Widgets.font(-1, false));
  }

  private Field field(
      String name, String placeholder, EAttribute feature, Function<String, Object> parser) {
    Field field =
        new Field(
            row(body, name),
            name,
            placeholder,
            () -> Numbers.show(session.scenario().eGet(feature)),
            text ->
                session
                    .document()
                    .edit("Set " + name.toLowerCase(Locale.ROOT))
                    .set(session.scenario(), feature, parser.apply(text))
                    .run(List.of(session.scenario(), feature)),
            this::validityChanged);
    fields.add(field);
    return field;
  }

  private void withUnit(Field field, Function<Scenario, String> unit) {
    Label label = (Label) field.box.getParent().getChildren()[0];
    String name = label.getText();
    refreshers.add(
        () ->
            Widgets.setText(
                label,
                name
                    + " ("
                    + unit.apply(session.scenario()).replaceFirst(".* units", "units")
                    + ")"));
  }

  private void choice(String name, List<String> labels, EAttribute feature, List<?> values) {
    Widgets.label(body, name);
    Combo combo = Widgets.wide(Widgets.choice(body, name, labels));
    combo.addListener(
        SWT.Selection,
        event ->
            session
                .document()
                .edit("Choose " + labels.get(combo.getSelectionIndex()).toLowerCase(Locale.ROOT))
                .set(session.scenario(), feature, values.get(combo.getSelectionIndex()))
                .run());
    refreshers.add(() -> combo.select(values.indexOf(session.scenario().eGet(feature))));
  }

  private static Composite row(Composite parent, String name) {
    Composite row = Widgets.wide(Widgets.grid(parent, 2, 0));
    Widgets.wide(new Label(row, SWT.WRAP)).setText(Widgets.literal(name));
    return row;
  }

  private void heading(String text) {
    Label label = Widgets.label(body, text);
    label.setFont(Widgets.font(0, true));
    GridDataFactory.fillDefaults().indent(0, 8).applyTo(label);
  }

  private void hint(String text) {
    Widgets.hint(body, text).setFont(Widgets.font(-1, false));
  }

  private void validityChanged() {
    session.setTypos(
        Stream.concat(fields.stream(), optionFields.stream())
            .flatMap(field -> field.typo().stream())
            .toList());
    relayout();
  }

  private void relayout() {
    body.layout(true, true);
    scroller.setMinHeight(
        body.computeSize(Math.max(100, scroller.getClientArea().width), SWT.DEFAULT).y);
  }

  private static Double optional(String text) {
    return text.isEmpty() ? null : Numbers.atLeastZero(text);
  }
}
