package org.pcenter.io.internal.geometry;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;
import org.pcenter.core.Point;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.Table;

/** Gathers the row of a feature: its position, and then its attributes. */
public final class FeatureRow {
  /** The names of the columns that come before the attributes. */
  public static final List<String> POSITION = List.of(Table.GEOMETRY_X, Table.GEOMETRY_Y);

  /** The note for a layer of areas. */
  public static final String CENTROIDS = "each polygon stands for its centroid.";

  private final long number;
  private final String[] texts;
  private final double[] stored;

  /** Starts an empty row; the width includes the position's columns. */
  public FeatureRow(long number, int width) {
    this.number = number;
    texts = new String[width];
    stored = new double[width];
    Arrays.fill(stored, Double.NaN);
  }

  /** Sets a cell that is stored as text. */
  public void text(int column, String text) {
    texts[column] = text;
  }

  /** Sets a cell that is stored as a number, with its spelling as an id. */
  public void number(int column, double value, String text) {
    stored[column] = value;
    texts[column] = text;
  }

  /** Sets a cell that is stored as a number and has no spelling of its own. */
  public void number(int column, double value) {
    number(
        column,
        value,
        Double.isFinite(value)
            ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
            : String.valueOf(value));
  }

  /** Returns the row of a table that has no geometries. */
  public Row withoutPosition() {
    return new Row(number, texts, stored, null);
  }

  /** Returns the row, which is a bad one if the geometry throws {@link BadCell} or has no point. */
  public Row at(Supplier<Geometry> geometry) {
    try {
      return at(Positions.of(geometry.get()));
    } catch (BadCell bad) {
      return bad(bad.getMessage());
    }
  }

  /** Returns the row with a position. */
  public Row at(Point position) {
    number(0, position.x(), String.valueOf(position.x()));
    number(1, position.y(), String.valueOf(position.y()));
    return new Row(number, texts, stored, null);
  }

  /** Returns the row as one that cannot be used. */
  public Row bad(String fault) {
    return new Row(number, texts, stored, fault);
  }
}
