package org.pcenter.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pcenter.model.study.Scenario;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Numbers;
import org.pcenter.ui.internal.widgets.Widgets;

/** Makes the rows of the scenario's form, and keeps them in step with the scenario. */
final class FormRows {
  final Session session;
  private final Runnable onValidity;
  private final List<Field> fields = new ArrayList<>();
  private final List<Runnable> refreshers = new ArrayList<>();
  private Composite parent;

  FormRows(Composite parent, Session session, Runnable onValidity) {
    this.parent = parent;
    this.session = session;
    this.onValidity = onValidity;
  }

  /** Returns what the next row goes into. */
  Composite parent() {
    return parent;
  }

  List<Field> fields() {
    return fields;
  }

  void refresh() {
    fields.forEach(Field::refresh);
    refreshers.forEach(Runnable::run);
  }

  void onRefresh(Consumer<Scenario> refresher) {
    refreshers.add(() -> refresher.accept(session.scenario()));
  }

  /**
   * Adds rows that show only where they apply. The test must also hold where they have a value, so
   * that no rule binds unseen.
   */
  void when(Predicate<Scenario> applies, Runnable adding) {
    Composite outer = parent;
    Composite group = Widgets.wide(Widgets.grid(outer, 1, 0));
    int first = fields.size();
    parent = group;
    adding.run();
    parent = outer;
    List<Field> own = List.copyOf(fields.subList(first, fields.size()));
    // A box that is emptied on the way to a new value must not vanish under the cursor.
    onRefresh(
        scenario ->
            Widgets.setShown(
                group, applies.test(scenario) || own.stream().anyMatch(Field::isTyping)));
  }

  /** Adds a box after its name. */
  Field field(
      String name, String placeholder, EAttribute feature, Function<String, Object> parser) {
    return box(row(parent, name), name, placeholder, feature, parser);
  }

  /** Adds a box for a length, after its name and unit. */
  Field length(
      String name,
      EAttribute feature,
      Function<String, Object> parser,
      Function<Scenario, String> unit) {
    Field field = field(name, "none", feature, parser);
    Label label = (Label) field.box.getParent().getChildren()[0];
    onRefresh(
        scenario -> Widgets.setText(label, name + " (" + shortened(unit.apply(scenario)) + ")"));
    return field;
  }

  /** Adds a box in the midst of a sentence. */
  Field sentence(
      String name,
      String before,
      Function<Scenario, String> after,
      EAttribute feature,
      Function<String, Object> parser) {
    Composite row = Widgets.wide(Widgets.grid(parent, 3, 0));
    Widgets.label(row, before);
    Field field = box(row, name, "", feature, parser);
    GridDataFactory.swtDefaults().hint(44, SWT.DEFAULT).applyTo(field.box);
    Label end = Widgets.wide(new Label(row, SWT.WRAP));
    onRefresh(scenario -> Widgets.setText(end, shortened(after.apply(scenario))));
    return field;
  }

  void choice(String name, List<String> labels, EAttribute feature, List<?> values) {
    Widgets.label(parent, name);
    Combo combo = Widgets.wide(Widgets.choice(parent, name, labels));
    combo.addListener(
        SWT.Selection,
        event ->
            session
                .document()
                .edit("Choose " + labels.get(combo.getSelectionIndex()).toLowerCase(Locale.ROOT))
                .set(session.scenario(), feature, values.get(combo.getSelectionIndex()))
                .run());
    onRefresh(scenario -> combo.select(values.indexOf(scenario.eGet(feature))));
  }

  void heading(String text) {
    Label label = Widgets.label(parent, text);
    label.setFont(Widgets.font(0, true));
    GridDataFactory.fillDefaults().indent(0, 8).applyTo(label);
  }

  Label hint(String text) {
    Label hint = Widgets.hint(parent, text);
    hint.setFont(Widgets.font(-1, false));
    return hint;
  }

  /** Adds a hint that follows the scenario. */
  Label hint(Function<Scenario, String> text) {
    Label hint = hint("");
    onRefresh(scenario -> Widgets.setText(hint, text.apply(scenario)));
    return hint;
  }

  /** Starts a row with a name, for one control to follow. */
  static Composite row(Composite parent, String name) {
    Composite row = Widgets.wide(Widgets.grid(parent, 2, 0));
    Widgets.wide(new Label(row, SWT.WRAP)).setText(Widgets.literal(name));
    return row;
  }

  private Field box(
      Composite row,
      String name,
      String placeholder,
      EAttribute feature,
      Function<String, Object> parser) {
    Field field =
        new Field(
            row,
            name,
            placeholder,
            () -> Numbers.show(session.scenario().eGet(feature)),
            text ->
                session
                    .document()
                    .edit("Set " + name.toLowerCase(Locale.ROOT))
                    .set(session.scenario(), feature, parser.apply(text))
                    .run(List.of(session.scenario(), feature)),
            onValidity);
    fields.add(field);
    return field;
  }

  private static String shortened(String unit) {
    return unit.replaceFirst("^\\w+ units$", "units");
  }
}
