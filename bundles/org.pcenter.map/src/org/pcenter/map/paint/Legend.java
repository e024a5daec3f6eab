package org.pcenter.map.paint;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.Words;
import org.pcenter.map.base.BaseMap;
import org.pcenter.map.projection.Viewport;
import org.pcenter.map.scene.Circles;
import org.pcenter.map.scene.Colouring;
import org.pcenter.map.scene.MapScene;
import org.pcenter.map.scene.Palette;
import org.pcenter.map.scene.PlanScene;
import org.pcenter.map.scene.Route;
import org.pcenter.model.LocalPaths;
import org.pcenter.model.study.Roads;

/** The strip beside the map: the key to its colours and symbols, its scale and its credits. */
final class Legend {
  private static final int PAD = 10;
  private static final int INNER = MapPainter.LEGEND_WIDTH - 2 * PAD;
  private static final int INDENT = 30;
  private static final int ROW = 17;
  private static final int SYMBOL_ROW = 22;
  private static final int GAP = 7;

  /** More stations than these are known by their markers' colours alone. */
  private static final int MOST_KEYS = 20;

  private static final int LONGEST_TEXT = 400;
  private static final float[][] CIRCLE_DASHES = {{}, {7, 4}, {2, 3}};

  private final MapScene scene;
  private final Marks marks;
  private final Viewport view;
  private final List<Row> rows = new ArrayList<>();

  /** An entry, which paints itself with its top left corner at the origin. */
  private record Row(String text, int height, Consumer<Graphics2D> painter) {}

  Legend(MapScene scene, Marks marks, Viewport view) {
    this.scene = scene;
    this.marks = marks;
    this.view = view;
    for (int k = 0; k < marks.caption().size(); k++) {
      rows.add(
          paragraph(
              marks.caption().get(k),
              k == 0 ? Lettering.HEADING : Lettering.PLAIN,
              k == marks.caption().size() - 1 ? 2 * GAP : 3));
    }
  }

  static void drawCircle(Graphics2D pen, Shape outline, int kind) {
    Pens.draw(pen, outline, Pens.faded(Pens.INK, 120), 1, CIRCLE_DASHES[kind]);
  }

  static void drawRoute(Graphics2D pen, Shape line, boolean byRoad) {
    Pens.draw(pen, line, Pens.WHITE, byRoad ? 6 : 4);
    Pens.draw(pen, line, Pens.INK, byRoad ? 3 : 1.5, byRoad ? new float[0] : new float[] {5, 3});
  }

  void addPlan(List<Circles> circles) {
    Color plain = new Color(Palette.PLAIN);
    scene
        .plan()
        .ifPresentOrElse(
            this::addColours,
            () -> addSymbol("Demand point", pen -> Pens.fill(pen, Pens.disc(0, 0, 4), plain)));
    for (Route route : marks.routes()) {
      addSymbol(
          route.label(),
          pen -> drawRoute(pen, new Line2D.Double(-11, 0, 11, 0), !route.road().isEmpty()));
    }
    scene
        .plan()
        .map(PlanScene::shading)
        .filter(shading -> shading.outsideCount() > 0)
        .ifPresent(
            shading ->
                addSymbol(
                    shading.outsideName() + ": " + Words.rounded(shading.outsideCount()),
                    pen -> {
                      Pens.fill(pen, new Rectangle(-5, -1, 10, 2), Pens.MUTED);
                      Pens.fill(pen, new Rectangle(-1, -5, 2, 10), Pens.MUTED);
                    }));
    if (!scene.projected().needsBackup.isEmpty()) {
      addSymbol(
          "Needs 2 or more",
          pen ->
              Pens.fill(
                  pen, new Polygon(new int[] {0, 6, 0, -6}, new int[] {-6, 0, 6, 0}, 4), plain));
    }
    IntStream.range(0, circles.size())
        .forEach(
            kind ->
                addSymbol(
                    circles.get(kind).label(), pen -> drawCircle(pen, Pens.disc(0, 0, 8), kind)));
  }

  void addSymbols(Set<Symbol> used) {
    used.stream()
        .filter(symbol -> symbol != Symbol.SELECTED)
        .forEach(symbol -> addSymbol(symbol.label, pen -> symbol.draw(pen, 0, 0)));
    rows.add(paragraph("", Lettering.SMALL, GAP));
  }

  void addNotes(Ground ground, boolean thinned) {
    Stream.of(
            thinned ? List.of("Zoom in to see every site.") : List.<String>of(),
            ground.roads().notes(),
            ground.base().fault().stream().toList(),
            scene.notes())
        .flatMap(List::stream)
        .forEach(note -> rows.add(paragraph(LocalPaths.removed(note), Lettering.SMALL, 4)));
  }

  /** Paints the strip, and returns its texts. A key that is too long is drawn smaller. */
  List<String> paint(Graphics2D pen, BaseMap base) {
    Pens.fill(
        pen,
        new Rectangle(view.width(), 0, MapPainter.LEGEND_WIDTH + 2, view.height() + 2),
        Pens.WHITE);
    Pens.fill(pen, new Rectangle(view.width(), 0, 1, view.height() + 2), Pens.FAINT);
    List<Row> foot = new ArrayList<>(List.of(scaleBar()));
    credits(base).forEach(credit -> foot.add(paragraph(credit, Lettering.SMALL, 0)));
    int footTop = view.height() - GAP - height(foot);
    paint(pen, rows, PAD, Math.max(0.01, Math.min(1, (footTop - PAD) / (double) height(rows))));
    paint(pen, foot, footTop, 1);
    return Stream.concat(rows.stream(), foot.stream())
        .map(Row::text)
        .filter(text -> !text.isEmpty())
        .toList();
  }

  private void paint(Graphics2D pen, List<Row> part, int top, double size) {
    Graphics2D own = (Graphics2D) pen.create();
    own.translate(view.width() + PAD, top);
    own.scale(size, size);
    for (Row row : part) {
      row.painter.accept(own);
      own.translate(0, row.height);
    }
    own.dispose();
  }

  /** Times and places from an extract owe their credit even where its map is not drawn. */
  private List<String> credits(BaseMap base) {
    Roads roads = scene.projected().study.getRoads();
    return List.of(
        base.attribution(),
        roads == null || base.attribution().contains(roads.getCredit()) ? "" : roads.getCredit());
  }

  private void addColours(PlanScene plan) {
    Colouring colouring = plan.colouring();
    rows.add(paragraph(colouring.title(), Lettering.HEADING, 1));
    if (colouring.keys().size() > MOST_KEYS) {
      rows.add(paragraph("The nearest facility with the point's colour.", Lettering.SMALL, GAP));
      return;
    }
    boolean peopled = plan.plan().problem().totalPopulation() != scene.projected().demandCount();
    String whole = peopled ? "of the population" : "of the points";
    rows.add(
        new Row(
            whole,
            Lettering.SMALL.height() + 2,
            pen -> Lettering.SMALL.write(pen, whole, INNER - Lettering.SMALL.width(whole), 0)));
    for (Colouring.Key key : colouring.keys()) {
      String share = percent(key.share());
      double left = INNER - Lettering.SMALL.width(share);
      List<String> lines =
          Lettering.PLAIN.wrapped(
              Lettering.PLAIN.fitted(key.label(), 1.6 * INNER - 2 * INDENT), left - INDENT - 3);
      rows.add(
          new Row(
              key.label() + ": " + share,
              ROW + (lines.size() - 1) * Lettering.PLAIN.height(),
              pen -> {
                Pens.fill(pen, new Rectangle(0, 1, 22, ROW - 3), new Color(key.colour()));
                write(pen, lines, Lettering.PLAIN, INDENT, 0);
                Lettering.SMALL.write(pen, share, left, 2);
              }));
    }
    rows.add(paragraph("", Lettering.SMALL, 3));
    colouring.notes().forEach(note -> rows.add(paragraph(note, Lettering.SMALL, 2)));
    rows.add(paragraph("", Lettering.SMALL, GAP));
  }

  /** Nobody must read "none" or "all" where that is not so. */
  private static String percent(double share) {
    return share > 0 && share < 0.005
        ? "<1%"
        : share >= 0.995 && share < 1 - 1e-9 ? ">99%" : Math.round(100 * share) + "%";
  }

  private void addSymbol(String text, Consumer<Graphics2D> symbol) {
    List<String> lines = Lettering.PLAIN.wrapped(shortened(text), INNER - INDENT);
    rows.add(
        new Row(
            text,
            SYMBOL_ROW + (lines.size() - 1) * Lettering.PLAIN.height(),
            pen -> {
              pen.translate(11, SYMBOL_ROW / 2);
              symbol.accept(pen);
              pen.translate(-11, -SYMBOL_ROW / 2);
              write(pen, lines, Lettering.PLAIN, INDENT, 3);
            }));
  }

  private Row scaleBar() {
    double most = 0.6 * INNER / view.scale();
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    double length = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    String unit = scene.projected().scaleUnit();
    String text =
        unit.equals("km") && length < 1
            ? Words.rounded(1000 * length) + " m"
            : (Words.rounded(length) + " " + unit).strip();
    int pixels = (int) Math.round(length * view.scale());
    return new Row(
        text,
        24,
        pen -> {
          Stream.of(
                  new Rectangle(0, 16, pixels, 2),
                  new Rectangle(0, 11, 1, 6),
                  new Rectangle(pixels - 1, 11, 1, 6))
              .forEach(bar -> Pens.fill(pen, bar, Pens.INK));
          Lettering.PLAIN.write(pen, Lettering.PLAIN.fitted(text, INNER), 4, 0);
        });
  }

  private static Row paragraph(String text, Lettering style, int gap) {
    List<String> lines = style.wrapped(shortened(text), INNER);
    return new Row(
        text, lines.size() * style.height() + gap, pen -> write(pen, lines, style, 0, 0));
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
  }

  private static void write(
      Graphics2D pen, List<String> lines, Lettering style, int left, int top) {
    for (int line = 0; line < lines.size(); line++) {
      style.write(pen, lines.get(line), left, top + line * style.height());
    }
  }

  private static int height(List<Row> part) {
    return part.stream().mapToInt(Row::height).sum();
  }
}
