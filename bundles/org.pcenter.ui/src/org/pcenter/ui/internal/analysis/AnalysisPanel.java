package org.pcenter.ui.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.pcenter.io.table.BadCell;
import org.pcenter.planning.Progress;
import org.pcenter.planning.analysis.Review;
import org.pcenter.ui.internal.session.Assessment;
import org.pcenter.ui.internal.session.BoundsHistory;
import org.pcenter.ui.internal.session.Measure;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Latest;
import org.pcenter.ui.internal.widgets.LineChart;
import org.pcenter.ui.internal.widgets.Panel;
import org.pcenter.ui.internal.widgets.SideBySide;
import org.pcenter.ui.internal.widgets.Widgets;

/**
 * The frame of an analysis: a strip of controls and a sentence, above a table and perhaps a chart.
 */
abstract class AnalysisPanel implements Panel {
  private static final int MARGIN = 2;
  private static final int LEAST_REMARK_WIDTH = 220;

  private final Composite control;
  final Session session;
  final Composite bar;
  final SashForm content;
  private final Label remark;
  private boolean outOfDate;

  AnalysisPanel(Composite parent, Session session) {
    this.session = session;
    control = Widgets.grid(parent, 2, MARGIN);
    bar = Widgets.bar(control);
    control.addListener(SWT.Resize, event -> placeRemark());
    GridDataFactory.swtDefaults().applyTo(bar);
    remark = Widgets.hint(control, "");
    content = SideBySide.create(control);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(40, 40).applyTo(content);
  }

  @Override
  public final Composite control() {
    return control;
  }

  /** A strip without controls would take the cursor too, and then hear no keys. */
  @Override
  public void setFocus() {
    if (!(bar.getChildren().length > 0 && bar.setFocus())) {
      content.setFocus();
    }
  }

  /** Shows the strip of controls, or gives its room to the sentence. */
  final void showBar(boolean shown) {
    Widgets.setShown(bar, shown);
    placeRemark();
  }

  /**
   * The sentence stands beside the controls, or below them in a narrow view, where they may wrap
   * too.
   */
  private void placeRemark() {
    int width = control.getSize().x - 2 * MARGIN;
    int needed = bar.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    int span = bar.getVisible() && width - needed >= LEAST_REMARK_WIDTH ? 1 : 2;
    GridData strip = (GridData) bar.getLayoutData();
    strip.horizontalSpan = span;
    strip.widthHint = width > 0 && needed > width ? width : SWT.DEFAULT;
    ((GridData) remark.getLayoutData()).horizontalSpan = span;
    remark.requestLayout();
  }

  final void remark(String text) {
    Widgets.setText(remark, text);
  }

  /**
   * Adds a button that starts work, as Enter in a box before it does, and rests while other work
   * runs.
   */
  final void runButton(String text, Runnable action) {
    Button button =
        Widgets.button(
            bar,
            text,
            () -> {
              try {
                action.run();
              } catch (BadCell bad) {
                remark("Mend the boxes first: " + Dialogs.explain(bad) + ".");
              }
            });
    for (Control box : bar.getChildren()) {
      if (box instanceof Text) {
        box.addListener(
            SWT.DefaultSelection,
            event -> {
              if (button.isEnabled()) {
                button.notifyListeners(SWT.Selection, new Event());
              }
            });
      }
    }
    session.on(Session.Topic.TASK, () -> button.setEnabled(session.runningTask().isEmpty()));
  }

  /** Recomputes something whenever the assessment changes, but only while the panel is in view. */
  final <T> void whileInView(
      String name, BiFunction<Assessment, Progress, T> compute, Consumer<T> show) {
    follow(Session.Topic.ASSESSMENT, () -> session.assessment().orElseThrow(), name, compute, show);
  }

  /** Does so whenever another plan is shown, with its review if there is one. */
  final <T> void forShownPlan(
      String name, BiFunction<Optional<Review>, Progress, T> compute, Consumer<T> show) {
    follow(Session.Topic.REVIEW, session::review, name, compute, show);
  }

  /** Does so with anything that a topic tells of. */
  final <S, T> void follow(
      Session.Topic topic,
      Supplier<S> source,
      String name,
      BiFunction<S, Progress, T> compute,
      Consumer<T> show) {
    Latest<T> latest = new Latest<>(name, control, show, fault -> remark(Dialogs.explain(fault)));
    // Being painted is the one sign of being in view that holds wherever the view is docked.
    control.addListener(
        SWT.Paint,
        event -> {
          if (outOfDate) {
            outOfDate = false;
            S subject = source.get();
            latest.request(cancellation -> compute.apply(subject, cancellation::isCancelled));
          }
        });
    session.on(
        topic,
        () -> {
          outOfDate = true;
          control.redraw();
        });
  }

  /** Returns a solve's two bounds as lines. */
  static List<LineChart.Line> boundLines(
      String upper, String lower, Color colour, BoundsHistory history) {
    Measure measure = history.measure();
    return List.of(
        new LineChart.Line(
            upper,
            colour,
            LineChart.Style.STEPS,
            history.moves().stream()
                .map(bounds -> new double[] {bounds.seconds(), measure.plotted(bounds.upper())})
                .toList()),
        new LineChart.Line(
            lower,
            colour,
            LineChart.Style.DASHED_STEPS,
            history.moves().stream()
                .map(bounds -> new double[] {bounds.seconds(), measure.plotted(bounds.lower())})
                .toList()));
  }
}
