package org.pcenter.ui.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pcenter.model.study.Scenario;
import org.pcenter.ui.internal.document.Edit;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Numbers;
import org.pcenter.ui.internal.widgets.Widgets;

/** Makes the rows of the scenario's form, and keeps them in step with the scenario. */
final class FormRows {
  final Session session;
  private final Runnable onValidity;
  private final List<Field> fields = new ArrayList<>();
  private final List<Runnable> refreshers = new ArrayList<>();
  private final List<FormRows> sections = new ArrayList<>();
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
    return Stream.concat(
            fields.stream(), sections.stream().flatMap(section -> section.fields.stream()))
        .toList();
  }

  /** Adds a section whose rows can be {@linkplain #replace replaced}. */
  FormRows section() {
    FormRows section = new FormRows(Widgets.wide(Widgets.grid(parent, 1, 0)), session, onValidity);
    sections.add(section);
    refreshers.add(section::refresh);
    return section;
  }

  /** Takes all rows away, and adds others. */
  void replace(Runnable adding) {
    Arrays.stream(parent.getChildren()).forEach(Control::dispose);
    fields.clear();
    refreshers.clear();
    adding.run();
    refresh();
    onValidity.run();
  }

  void refresh() {
    fields.forEach(Field::refresh);
    refreshLabels();
  }

  /** Refreshes all but the boxes' texts, which may hold what the user has yet to finish. */
  void refreshLabels() {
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

  /** Adds rows behind a button. They unfold by themselves for a scenario that uses them. */
  void fold(String title, Predicate<Scenario> isUsed, Runnable adding) {
    Composite outer = parent;
    Fold fold = new Fold(outer, title, onValidity);
    parent = fold.content;
    adding.run();
    parent = outer;
    onRefresh(scenario -> fold.follow(scenario, isUsed.test(scenario)));
  }

  /** Adds a box after its name, in which an ampersand marks the letter that goes to it with Alt. */
  Field field(
      String name, String placeholder, EAttribute feature, Function<String, Object> parser) {
    return box(row(parent, name), Widgets.unmarked(name), placeholder, feature, parser);
  }

  /** Adds a box for a value that is no attribute of the scenario. */
  Field field(String name, Supplier<String> reader, Consumer<String> writer) {
    Field field =
        new Field(row(parent, Widgets.literal(name)), name, "", reader, writer, onValidity);
    fields.add(field);
    return field;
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
        scenario ->
            label.setText(name + " (" + Widgets.literal(shortened(unit.apply(scenario))) + ")"));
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

  /** Adds a list of all of an attribute's values. */
  void choice(String name, List<String> labels, EAttribute feature, List<?> values) {
    Map<Object, String> entries = new LinkedHashMap<>();
    IntStream.range(0, values.size()).forEach(k -> entries.put(values.get(k), labels.get(k)));
    choice(
        name,
        any -> entries,
        scenario -> scenario.eGet(feature),
        (edit, value) -> edit.set(session.scenario(), feature, value));
  }

  /**
   * Adds a list whose entries, each a value and its label, follow the scenario and include its own.
   */
  <T> void choice(
      String name,
      Function<Scenario, Map<T, String>> entries,
      Function<Scenario, T> chosen,
      BiConsumer<Edit, T> writer) {
    Widgets.label(parent, name);
    Combo combo = Widgets.wide(Widgets.choice(parent, Widgets.unmarked(name), List.of()));
    List<T> values = new ArrayList<>();
    combo.addListener(
        SWT.Selection,
        event -> {
          T value = values.get(combo.getSelectionIndex());
          if (!value.equals(chosen.apply(session.scenario()))) {
            Edit edit = session.document().edit("Choose \"" + combo.getText() + "\"");
            writer.accept(edit, value);
            edit.run();
          }
        });
    onRefresh(
        scenario -> {
          Map<T, String> offered = entries.apply(scenario);
          values.clear();
          values.addAll(offered.keySet());
          String[] labels = offered.values().toArray(String[]::new);
          if (!Arrays.equals(labels, combo.getItems())) {
            combo.setItems(labels);
          }
          combo.select(values.indexOf(chosen.apply(scenario)));
        });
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
    Widgets.wide(new Label(row, SWT.WRAP)).setText(name);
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
