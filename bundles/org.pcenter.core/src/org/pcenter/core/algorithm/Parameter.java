package org.pcenter.core.algorithm;

import java.util.List;
import org.pcenter.core.Words;

/**
 * A setting of an algorithm, described so that front ends can offer it. Values are held as text.
 *
 * @param name the key in {@code --option KEY=VALUE}
 * @param description one sentence for the user
 * @param type what kind of value it takes
 * @param defaultValue what it is unless the user sets it
 * @param min the least value of a number
 * @param max the greatest value of a number
 * @param choices the values of a choice
 */
public record Parameter(
    String name,
    String description,
    Type type,
    String defaultValue,
    double min,
    double max,
    List<String> choices) {
  /** The kinds of value. */
  public enum Type {
    BOOLEAN,
    INTEGER,
    NUMBER,
    CHOICE
  }

  /** Keeps its own copy of the choices. */
  public Parameter {
    choices = List.copyOf(choices);
  }

  /** Returns a parameter that is {@code true} or {@code false}. */
  public static Parameter flag(String name, String description, boolean defaultValue) {
    return new Parameter(
        name,
        description,
        Type.BOOLEAN,
        String.valueOf(defaultValue),
        0,
        0,
        List.of("true", "false"));
  }

  /** Returns a parameter that is a whole number in a range. */
  public static Parameter integer(
      String name, String description, int defaultValue, int min, int max) {
    return new Parameter(
        name, description, Type.INTEGER, String.valueOf(defaultValue), min, max, List.of());
  }

  /** Returns a parameter that is any number in a range. */
  public static Parameter number(
      String name, String description, double defaultValue, double min, double max) {
    return new Parameter(
        name, description, Type.NUMBER, String.valueOf(defaultValue), min, max, List.of());
  }

  /** Returns a parameter that is one of a few words, the first by default. */
  public static Parameter choice(String name, String description, List<String> choices) {
    return new Parameter(name, description, Type.CHOICE, choices.get(0), 0, 0, choices);
  }

  /** Returns whether a text is a valid value. */
  public boolean accepts(String value) {
    try {
      return switch (type) {
        case BOOLEAN, CHOICE -> choices.contains(value);
        case INTEGER -> inRange(Integer.parseInt(value));
        case NUMBER -> inRange(Double.parseDouble(value));
      };
    } catch (NumberFormatException e) {
      return false;
    }
  }

  /** Returns the valid values in words. */
  public String range() {
    String span = " from " + Words.number(min) + " to " + Words.number(max);
    return switch (type) {
      case BOOLEAN, CHOICE -> String.join(" or ", choices);
      case INTEGER -> "a whole number" + span;
      case NUMBER -> "a number" + span;
    };
  }

  private boolean inRange(double value) {
    return value >= min && value <= max;
  }
}
