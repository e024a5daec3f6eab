package org.pcenter.map.paint;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;

/** The markers on the map. Each has its own shape, so that none rests on colour alone. */
enum Symbol {
  NEW("New facility"),
  EXISTING("Existing facility"),
  SHARED("Several together"),
  FAILED("Failed or closed"),
  CLOSED("Closed by the plan"),
  MOVED("Moved away by the plan"),
  CLOSED_OR_MOVED("Closed or moved away"),
  FORMER("Where it stands today"),
  OTHER_PLAN("Only in the other plan"),
  WORST("Sets the radius"),
  WORST_CASE("Worst served"),
  DECIDING("Rules out a better plan"),
  CANDIDATE("Candidate site"),
  REQUIRED("Required site"),
  FORBIDDEN("Forbidden site"),
  ALLOWED_LAND("Allowed land"),
  FORBIDDEN_LAND("Forbidden land"),
  SELECTED("Selected");

  /** Half the width of a facility's marker. */
  static final int HALF = 11;

  final String label;

  Symbol(String label) {
    this.label = label;
  }

  void draw(Graphics2D pen, int x, int y) {
    switch (this) {
      case NEW -> solid(pen, triangle(x, y), Pens.VERMILION);
      case EXISTING -> solid(pen, Pens.square(x, y, 6), Pens.INK);
      case SHARED -> ring(pen, x, y, 13, Pens.VERMILION);
      case FAILED -> {
        solid(pen, Pens.square(x, y, 7), Pens.FAINT);
        cross(pen, x, y, 5, Pens.INK);
      }
      case CLOSED, MOVED, CLOSED_OR_MOVED -> {
        hollow(pen, Pens.square(x, y, 7), Pens.RED);
        cross(pen, x, y, 7, Pens.RED);
      }
      case FORMER -> hollow(pen, Pens.square(x, y, 6), Pens.MUTED);
      case OTHER_PLAN -> hollow(pen, triangle(x, y), Pens.MUTED);
      case WORST, WORST_CASE -> ring(pen, x, y, 8, Pens.PURPLE);
      case DECIDING -> {
        Shape diamond =
            new Polygon(new int[] {x, x + 6, x, x - 6}, new int[] {y - 6, y, y + 6, y}, 4);
        Pens.draw(pen, diamond, Pens.WHITE, 3.5);
        Pens.draw(pen, diamond, Pens.PURPLE, 1.5);
      }
      case CANDIDATE -> {
        Pens.fill(pen, new Rectangle(x - 5, y - 5, 10, 10), Pens.WHITE);
        Pens.fill(pen, new Rectangle(x - 4, y - 4, 8, 8), Pens.INK);
        Pens.fill(pen, new Rectangle(x - 3, y - 3, 6, 6), Pens.WHITE);
      }
      case REQUIRED -> Pens.draw(pen, Pens.square(x, y, 11), Pens.BLUE, 2);
      case FORBIDDEN -> {
        Pens.fill(pen, new Rectangle(x - 4, y - 4, 8, 8), Pens.WHITE);
        cross(pen, x, y, 4, Pens.RED);
      }
      case ALLOWED_LAND, FORBIDDEN_LAND -> drawArea(pen, new Rectangle(x - 9, y - 6, 18, 12));
      case SELECTED -> ring(pen, x, y, 11, Pens.BLUE);
    }
  }

  /** Draws land of this kind. */
  void drawArea(Graphics2D pen, Shape area) {
    if (this == ALLOWED_LAND) {
      Pens.fill(pen, area, Pens.faded(Pens.BLUE, 22));
      Pens.draw(pen, area, Pens.BLUE, 1, 5, 3);
    } else {
      Pens.fill(pen, area, Pens.faded(Pens.RED, 48));
      Pens.draw(pen, area, Pens.RED, 1);
    }
  }

  private static Shape triangle(int x, int y) {
    return new Polygon(new int[] {x, x + 9, x - 9}, new int[] {y - 10, y + 6, y + 6}, 3);
  }

  private static void solid(Graphics2D pen, Shape shape, Color colour) {
    Pens.draw(pen, shape, Pens.WHITE, 5);
    Pens.fill(pen, shape, colour);
    Pens.draw(pen, shape, Pens.INK, 1);
  }

  private static void hollow(Graphics2D pen, Shape shape, Color colour) {
    Pens.draw(pen, shape, Pens.WHITE, 6);
    Pens.fill(pen, shape, Pens.WHITE);
    Pens.draw(pen, shape, colour, 2);
  }

  private static void ring(Graphics2D pen, int x, int y, int radius, Color colour) {
    Pens.draw(pen, Pens.disc(x, y, radius), Pens.WHITE, 3.5);
    Pens.draw(pen, Pens.disc(x, y, radius), colour, 2);
  }

  private static void cross(Graphics2D pen, int x, int y, int arm, Color colour) {
    Pens.draw(pen, new Line2D.Double(x - arm, y - arm, x + arm, y + arm), colour, 2);
    Pens.draw(pen, new Line2D.Double(x - arm, y + arm, x + arm, y - arm), colour, 2);
  }
}
