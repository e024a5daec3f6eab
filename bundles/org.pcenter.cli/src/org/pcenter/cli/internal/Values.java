package org.pcenter.cli.internal;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;

/** Reads the values of options, and refuses bad ones by the option's name. */
final class Values {
  private static final int MOST_STEPS = 10_000;
  private static final Pattern RANGE = Pattern.compile("(\\d+)\\.\\.(\\d+)(?::(\\d+))?");

  private Values() {}

  static int whole(String option, String text, int least) {
    if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least) {
      throw new InputException(
          option + " must be a whole number of at least " + least + ", not \"" + text + "\".");
    }
    return Integer.parseInt(text);
  }

  static Double number(String option, String text) {
    if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
      throw new InputException(option + " must be a number, not \"" + text + "\".");
    }
    return Double.valueOf(text);
  }

  /** Reads a list such as 1,2,3 or 2..12 or 10..50:10. */
  static List<Integer> wholes(String option, String text, int least) {
    List<Integer> values = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      Matcher range = RANGE.matcher(item.strip());
      if (!range.matches()) {
        values.add(whole(option, item.strip(), least));
        continue;
      }
      int from = whole(option, range.group(1), least);
      int to = whole("The end of " + option, range.group(2), from);
      int step = range.group(3) == null ? 1 : whole("The step of " + option, range.group(3), 1);
      if ((to - from) / step >= MOST_STEPS) {
        throw new InputException(
            option
                + " has more than "
                + Words.count(MOST_STEPS, "value")
                + "; give a step, as in 100..900:100.");
      }
      IntStream.iterate(from, value -> value <= to, value -> value + step).forEach(values::add);
    }
    return values;
  }

  static Map<Role, String> roles(Part part, Map<String, String> columns) {
    Map<Role, String> roles = new EnumMap<>(Role.class);
    columns.forEach(
        (label, column) ->
            roles.put(
                part.roles().stream()
                    .filter(role -> role.label().equalsIgnoreCase(label))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new InputException(
                                "\""
                                    + label
                                    + "\" is not a role here. There are "
                                    + part.roles().stream()
                                        .map(Role::label)
                                        .collect(Collectors.joining(", "))
                                    + ".")),
                column));
    return roles;
  }

  /** Returns the value for a part; one without a part is for the demand, or else for all. */
  static String forPart(List<String> values, Part part, boolean forAll) {
    String general = null;
    for (String value : values) {
      Optional<Part> named =
          Arrays.stream(Part.values())
              .filter(any -> value.toUpperCase(Locale.ROOT).startsWith(any.name() + "="))
              .findFirst();
      if (named.equals(Optional.of(part))) {
        return value.substring(part.name().length() + 1);
      }
      general = named.isEmpty() && (forAll || part == Part.DEMAND) ? value : general;
    }
    return general;
  }

  static Charset charset(String name) {
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--encoding \"" + name + "\" is not known. Try UTF-8, windows-1252 or windows-1250.", e);
    }
  }

  static Character decimalMark(String name) {
    if (name != null && !name.matches("point|comma|[.,]")) {
      throw new InputException("--decimal must be point or comma, not \"" + name + "\".");
    }
    return name == null ? null : name.matches("point|\\.") ? (Character) '.' : (Character) ',';
  }
}
