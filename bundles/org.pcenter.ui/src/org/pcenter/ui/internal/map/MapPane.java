package org.pcenter.ui.internal.map;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.LineChart;
import org.pcenter.ui.internal.widgets.Widgets;

/** The map or, for data without coordinates, a chart of distances in its place. */
public final class MapPane {
  private static final int CHART_STEPS = 400;

  public final MapCanvas map;
  private final Session session;
  private final StackLayout layout = new StackLayout();
  private final Composite stack;

  private final LineChart chart;

  /** Makes the pane. */
  public MapPane(Composite parent, Session session) {
    this.session = session;
    stack = Widgets.filling(new Composite(parent, SWT.NONE));
    stack.setLayout(layout);
    map = new MapCanvas(stack, session);
    MapInput.attach(map, session);
    chart =
        new LineChart(
            stack, "This study has no coordinates. Solve it to see a chart of its distances here.");
    layout.topControl = map.canvas;
    session.on(Session.Topic.DISPLAYED_PLAN, this::refresh);
  }

  /** Puts the cursor on the map, or on the chart in its place. */
  public void setFocus() {
    layout.topControl.forceFocus();
  }

  private void refresh() {
    session
        .assessment()
        .ifPresent(
            assessment -> {
              boolean mapped = assessment.projected().hasCoordinates();
              layout.topControl = mapped ? map.canvas : chart.canvas;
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
