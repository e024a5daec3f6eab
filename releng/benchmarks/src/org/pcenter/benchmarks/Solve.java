package org.pcenter.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * What one solve printed.
 *
 * @param value the objective's: the radius, the population within the standard, or the mean
 * @param valueBound the proved bound on that value, which for coverage is an upper one
 * @param secondsToNear when it first had a plan within 5% of its last
 * @param facilities each one's x and y, with a space between
 */
record Solve(
    boolean optimal,
    double radius,
    double bound,
    double value,
    double valueBound,
    double seconds,
    double secondsToNear,
    List<String> facilities) {
  static Solve read(Path file) throws IOException {
    JsonObject result = new JsonObject();
    try (JsonReader reader = new JsonReader(Files.newBufferedReader(file))) {
      reader.beginObject();
      // The assignments come last, and can be a million.
      for (String name = reader.nextName(); !name.equals("assignments"); name = reader.nextName()) {
        result.add(name, JsonParser.parseReader(reader));
      }
    }
    double radius = number(result, "radius");
    JsonObject objective = result.getAsJsonObject("objective");
    return new Solve(
        result.get("status").getAsString().equals("optimal"),
        radius,
        number(result, "lowerBound"),
        // Release 1.0 prints no objective.
        objective == null ? radius : number(objective, "value"),
        objective == null ? number(result, "lowerBound") : number(objective, "bound"),
        number(result, "seconds"),
        objects(result, "history").stream()
            .filter(moment -> number(moment, "radius") <= 1.05 * radius)
            .mapToDouble(moment -> number(moment, "seconds"))
            .min()
            .orElse(number(result, "seconds")),
        objects(result, "facilities").stream()
            .map(facility -> coordinate(facility, "x") + " " + coordinate(facility, "y"))
            .toList());
  }

  double gap() {
    return optimal ? 0 : 1 - Math.min(value, valueBound) / Math.max(value, valueBound);
  }

  /** Prints a line with the value and its bound, both times a factor. */
  void print(String name, int p, int factor, String fault) {
    System.out.printf(
        Locale.ROOT,
        "%-22s p %-4d value %14.6f  bound %14.6f  %6.2f s  %s%s%n",
        name,
        p,
        value() * factor,
        valueBound() * factor,
        seconds(),
        optimal() ? "proved" : String.format(Locale.ROOT, "gap %.3f%%", 100 * gap()),
        fault.isEmpty() ? "" : "; FAULT: " + fault);
  }

  boolean isLong() {
    return seconds > 10;
  }

  private static List<JsonObject> objects(JsonObject parent, String name) {
    return parent.getAsJsonArray(name).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static double number(JsonObject parent, String name) {
    return parent.has(name) && !parent.get(name).isJsonNull()
        ? parent.get(name).getAsDouble()
        : Double.POSITIVE_INFINITY;
  }

  private static String coordinate(JsonObject facility, String name) {
    double value = number(facility, name);
    return Double.isInfinite(value)
        ? ""
        : BigDecimal.valueOf(value)
            .setScale(5, RoundingMode.HALF_EVEN)
            .stripTrailingZeros()
            .toPlainString();
  }
}
