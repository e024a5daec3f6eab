package org.pcenter.io.internal.routing;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pcenter.core.Words;
import org.pcenter.io.internal.text.TextFile;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.Limits;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.RowSource;

/**
 * The JSON of OSRM's table service, which openrouteservice and Mapbox share: a row for each source
 * and no ids. Its durations and its distances are offered like sheets.
 */
public final class RoutingTableSource implements RowSource {
  private static final Map<String, String> UNITS = Map.of("durations", "s", "distances", "m");
  private static final Pattern SIGN =
      Pattern.compile(
          "\"(durations|distances)\"\\s*:\\s*\\[\\s*\\[|\\A\\s*\\{\\s*\"(code\"\\s*:\\s*\"|(sources|destinations)\"\\s*:)");

  private final TextFile file;
  private final Map<String, Integer> widths = new LinkedHashMap<>();
  private final String chosen;
  private final boolean chosenByUser;
  private String code = "Ok";
  private boolean fromOsrm;

  /** Finds the tables in a file, and takes the wanted one or else the durations. */
  public RoutingTableSource(TextFile file, String wanted) throws IOException {
    this.file = file;
    walk(
        (name, json) -> {
          if (name.equals("code") && json.peek() == JsonToken.STRING) {
            code = json.nextString();
            fromOsrm = true;
          } else if (UNITS.containsKey(name)) {
            readRows(json, row -> widths.merge(name, row.size(), Math::max) >= 0);
          } else {
            json.skipValue();
          }
          return true;
        });
    if (!code.equals("Ok") || widths.isEmpty()) {
      throw new IOException(
          code.equals("Ok")
              ? "it has no table of durations or distances"
              : "the routing engine answered " + BadCell.quote(code) + ", and gave no table");
    }
    chosenByUser = wanted != null;
    chosen = chosenByUser ? wanted : widths.containsKey("durations") ? "durations" : "distances";
    if (!widths.containsKey(chosen)) {
      throw new IOException(
          "it has no table " + BadCell.quote(chosen) + ", but " + Words.list(sheets()));
    }
  }

  /** Returns whether the start of a JSON text is that of such a table. */
  public static boolean isTable(String start) {
    return SIGN.matcher(start).find() && !start.contains("\"features\"");
  }

  @Override
  public void read(Predicate<Row> visitor) throws IOException {
    long[] number = {0};
    walk(
        (name, json) -> {
          if (!name.equals(chosen)) {
            json.skipValue();
            return true;
          }
          readRows(json, cells -> visitor.test(row(++number[0], cells)));
          return false;
        });
  }

  @Override
  public Optional<List<String>> header() {
    return Optional.of(
        IntStream.rangeClosed(1, widths.get(chosen)).mapToObj(String::valueOf).toList());
  }

  @Override
  public long mostRows() {
    return Long.MAX_VALUE;
  }

  @Override
  public List<String> sheets() {
    return List.copyOf(widths.keySet());
  }

  /** Openrouteservice gives distances in whichever unit it was asked for. */
  @Override
  public Optional<String> bareMatrixUnit() {
    return Optional.of(fromOsrm || chosen.equals("durations") ? UNITS.get(chosen) : "");
  }

  @Override
  public List<String> warnings() {
    return chosenByUser || widths.size() == 1
        ? List.of()
        : List.of(
            "its durations are used, and not its distances. To use those, choose them as the sheet"
                + " (--sheet matrix=distances).");
  }

  private Row row(long number, List<String> cells) {
    double[] stored =
        cells.stream()
            .mapToDouble(cell -> cell == null ? Double.NaN : Double.parseDouble(cell))
            .toArray();
    String[] texts =
        cells.stream().map(cell -> cell == null ? "unreachable" : cell).toArray(String[]::new);
    return new Row(
        number,
        texts,
        stored,
        cells.size() == widths.get(chosen) ? null : "it is shorter than the others");
  }

  private static void readRows(JsonReader json, Predicate<List<String>> visitor)
      throws IOException {
    json.beginArray();
    while (json.hasNext()) {
      List<String> cells = new ArrayList<>();
      json.beginArray();
      while (json.hasNext()) {
        if (cells.size() == Limits.PLACES) {
          throw new IOException("a row of it has more than " + Words.count(Limits.PLACES, "entry"));
        }
        if (json.peek() == JsonToken.NUMBER) {
          cells.add(json.nextString());
        } else {
          json.nextNull();
          cells.add(null);
        }
      }
      json.endArray();
      if (!visitor.test(cells)) {
        return;
      }
    }
    json.endArray();
  }

  private interface Member {
    /** Reads a value; returns whether to go on. */
    boolean read(String name, JsonReader json) throws IOException;
  }

  private void walk(Member member) throws IOException {
    try (JsonReader json = new JsonReader(file.open())) {
      json.setNestingLimit(Limits.DEPTH);
      try {
        json.beginObject();
        boolean more = true;
        while (more && json.hasNext()) {
          more = member.read(json.nextName(), json);
        }
      } catch (IllegalStateException | EOFException | MalformedJsonException e) {
        throw new IOException(
            "it is cut short, or is not a table of numbers at " + json.getPath(), e);
      }
    }
  }
}
