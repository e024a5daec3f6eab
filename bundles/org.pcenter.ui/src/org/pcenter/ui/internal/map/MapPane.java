package org.pcenter.ui.internal.map;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.session.StudyActions;
import org.pcenter.ui.internal.widgets.LineChart;
import org.pcenter.ui.internal.widgets.Widgets;

/** The map beside its tools or, for data without coordinates, a chart of distances in its place. */
public final class MapPane {
  private static final int CHART_STEPS = 400;

  public final MapCanvas map;
  private final Session session;
  private final Composite stack;
  private final Composite withTools;
  private final LineChart chart;

  /** Makes the pane. */
  public MapPane(Composite parent, Session session) {
    this.session = session;
    stack = Widgets.filling(new Composite(parent, SWT.NONE));
    stack.setLayout(new StackLayout());
    withTools = new Composite(stack, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(withTools);
    ToolBar tools = new ToolBar(withTools, SWT.FLAT | SWT.RIGHT | SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(false, true).applyTo(tools);
    map = new MapCanvas(withTools, session);
    Widgets.filling(map.canvas);
    addTools(tools, new MapInput(map, session));
    chart =
        new LineChart(
            stack, "This study has no coordinates. Solve it to see a chart of its distances here.");
    session.on(Session.Topic.DISPLAYED_PLAN, this::refresh);
  }

  private void addTools(ToolBar tools, MapInput input) {
    StudyActions actions = new StudyActions(session);
    tool(
        tools,
        SWT.PUSH,
        "zoom-in",
        "Zoom in",
        "The + key, or the mouse wheel",
        on -> map.zoom(1.5));
    tool(
        tools,
        SWT.PUSH,
        "zoom-out",
        "Zoom out",
        "The − key, or the mouse wheel",
        on -> map.zoom(1 / 1.5));
    tool(tools, SWT.PUSH, "fit", "Fit", "Show the whole study (Home)", on -> map.fit());
    new ToolItem(tools, SWT.SEPARATOR);
    tool(
        tools,
        SWT.CHECK,
        "select",
        "Select area",
        "Drag to select demand points (or hold Shift; A selects those in view)",
        input::selectArea);
    ToolItem alpha =
        tool(
            tools,
            SWT.PUSH,
            "alpha",
            "Set alpha",
            "Set how many facilities the selected demand points need",
            on -> actions.askAlpha());
    alpha.setEnabled(false);
    session.on(Session.Topic.SELECTION, () -> alpha.setEnabled(actions.canSetAlpha()));
    new ToolItem(tools, SWT.SEPARATOR);
    tool(
            tools,
            SWT.CHECK,
            "circles",
            "Circles",
            "Show what each facility reaches; a matrix or a network has no circles",
            map::showCircles)
        .setSelection(true);
    tool(
        tools,
        SWT.CHECK,
        "lines",
        "Lines",
        "Join demand points to their facilities",
        map::showLines);
  }

  private static ToolItem tool(
      ToolBar tools, int style, String icon, String text, String tip, Consumer<Boolean> action) {
    ToolItem item = new ToolItem(tools, style);
    item.setImage(Widgets.image(icon));
    item.setText(text);
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.accept(item.getSelection()));
    return item;
  }

  private void refresh() {
    session
        .assessment()
        .ifPresent(
            assessment -> {
              boolean mapped = assessment.projected().hasCoordinates();
              ((StackLayout) stack.getLayout()).topControl = mapped ? withTools : chart.canvas;
              stack.layout();
              if (!mapped) {
                chart.show(
                    "Share of demand points, the best served first (%)",
                    "Distance (" + assessment.unit() + ")",
                    session.displayedPlan().stream()
                        .map(
                            shown -> {
                              double[] sorted = Arrays.stream(shown.distances()).sorted().toArray();
                              return new LineChart.Line(
                                  "",
                                  Widgets.BLUE,
                                  LineChart.Style.PLAIN,
                                  IntStream.rangeClosed(0, CHART_STEPS)
                                      .mapToObj(
                                          k ->
                                              new double[] {
                                                100.0 * k / CHART_STEPS,
                                                sorted[
                                                    (int)
                                                        ((long) k
                                                            * (sorted.length - 1)
                                                            / CHART_STEPS)]
                                              })
                                      .toList());
                            })
                        .toList());
              }
            });
  }
}
