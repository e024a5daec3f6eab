package org.pcenter.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.model.study.Study;

/** The units of length that distances on coordinates can be converted between. */
public enum Length {
  METRE("m", 1, "met(re|er)s?"),
  KILOMETRE("km", 1000, "kilomet(re|er)s?"),
  FOOT("ft", 0.3048, "foot|feet"),
  MILE("mi", 1609.344, "miles?"),
  NAUTICAL_MILE("nmi", 1852, "nautical miles?");

  private final String symbol;
  private final double metres;
  private final String words;

  Length(String symbol, double metres, String words) {
    this.symbol = symbol;
    this.metres = metres;
    this.words = words;
  }

  /** Returns the length with a symbol or a name. */
  public static Optional<Length> named(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(length -> name.equals(length.symbol) || name.matches(length.words))
        .findFirst();
  }

  /** Returns the unit of straight lines between a study's places, if it is known. */
  public static Optional<Length> ofLines(Study study) {
    return study.isGeographic() ? Optional.of(KILOMETRE) : named(study.getCoordinateUnit());
  }

  /** Returns the straight line between two of a study's positions in metres, or else as it is. */
  public static ToDoubleBiFunction<Point, Point> metresApart(Study study) {
    Metric metric = study.isGeographic() ? Metric.GREAT_CIRCLE : Metric.EUCLIDEAN;
    double metres = ofLines(study).orElse(METRE).metres;
    return (a, b) -> metres * metric.distance(a, b);
  }

  /** Returns how many of another unit this one is. */
  public double in(Length other) {
    return metres / other.metres;
  }
}
