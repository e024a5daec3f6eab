package org.pcenter.io.internal.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pcenter.core.InputException;
import org.pcenter.io.internal.distances.Costs;
import org.pcenter.io.internal.distances.Grid;
import org.pcenter.io.internal.distances.MatrixReader;
import org.pcenter.io.internal.text.TextFile;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadRows;
import org.pcenter.io.table.RawRow;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.RowSource;
import org.pcenter.io.table.Table;
import org.pcenter.io.table.TableOptions;

/** Reads odd long matrices from the buffer, and by the library's parser and the general rules. */
class LongMatrixShortcutTest {
  private static final List<String> ODD_IDS =
      List.of(
          "",
          "Total",
          "Source: a",
          "Notes",
          "1",
          "01",
          "2nd",
          "é",
          "a,b",
          "a\"b",
          "a\nb",
          "\u0001",
          "demand",
          "site");
  private static final List<String> ODD_COSTS =
      List.of(
          "",
          "NA",
          "inf",
          "-1",
          "-0",
          "0",
          "999",
          ".5",
          "5.",
          "1.234",
          "1,234",
          "1,5",
          "1.2.3",
          "1e3",
          "7 km",
          "1 000",
          "#REF!",
          "٣",
          "9".repeat(101),
          "9".repeat(401),
          "0.30000000000000004");
  private static final List<String> ODD_LINES =
      List.of(
          "",
          " ",
          "Source: made up",
          "* These are made up.",
          "Total,,12",
          "\"",
          "demand,site,cost");
  private static final List<String> SPACES = List.of(" ", "\u00a0", "\u200b");

  private final Random random = new Random(3);
  private int oddsAgainst;
  private long offered;
  private long taken;

  @Test
  void givesTheSameMatrixFaultsAndNotes(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("long.csv");
    for (int trial = 0; trial < 1000; trial++) {
      oddsAgainst = pick(List.of(6, 25, 200));
      List<Role> roles = new ArrayList<>(List.of(Role.DEMAND, Role.SITE, Role.COST));
      if (trial % 3 == 0) {
        roles.add(Role.NAME);
        Collections.shuffle(roles, random);
      }
      String text = text(roles);
      Files.writeString(file, text);
      CsvSource source = new CsvSource(TextFile.of(file, null));
      TableOptions options =
          new TableOptions(
              null,
              null,
              isOdd() ? pick(List.of('.', ',')) : null,
              isOdd() ? TableOptions.NO_HEADER + random.nextInt(5) : 0);
      Costs costs = new Costs(pick(List.of(List.of(), List.of("999", "-1"), List.of("0", ".5"))));
      assertThat(outcome(file, new Split(source, pick(List.of(60, 999))), options, roles, costs))
          .as("%s", text)
          .isEqualTo(outcome(file, new Split(source, 0), options, roles, costs));
    }
    assertThat(taken).isBetween(offered / 10, offered * 9 / 10);
  }

  @Test
  void lastRowWithKnownIdsCanStillBeFootnote(@TempDir Path folder) throws IOException {
    assertFootnote(
        folder,
        "demand,site,cost\n1,a,4\n2,a,5\nNotes,a,6\n1,b,7\nNotes,b,8\n",
        List.of(Role.DEMAND, Role.SITE, Role.COST));
    assertFootnote(
        folder,
        "demand,mode,site,cost\nx,car,a,4\ny,car,a,5\nTotal,car,a,6\nx,car,b,7\nTotal,,b,8\n",
        List.of(Role.DEMAND, Role.NAME, Role.SITE, Role.COST));
  }

  private static void assertFootnote(Path folder, String text, List<Role> roles)
      throws IOException {
    Path file = Files.writeString(folder.resolve("long.csv"), text);
    CsvSource source = new CsvSource(TextFile.of(file, null));
    assertThat(outcome(file, source, TableOptions.DETECT, roles, new Costs(List.of())).toString())
        .contains("as footnotes or sums: row 6", "[6.0, NaN]");
  }

  private String text(List<Role> roles) {
    String separator = pick(List.of(",", ";", "\t", "|"));
    List<String> points = ids(pick(List.of("d", "")));
    List<String> sites = ids(pick(List.of("s", "")));
    boolean comma = random.nextInt(3) == 0;
    boolean quoted = random.nextInt(3) == 0;
    List<List<String>> rows = new ArrayList<>();
    for (String point : points) {
      for (String site : sites) {
        String cost = String.valueOf(random.nextInt(9999) / pick(List.of(1.0, 7.0, 1000.0)));
        Map<Role, String> cells =
            Map.of(
                Role.DEMAND,
                point,
                Role.SITE,
                site,
                Role.COST,
                isOdd() ? pick(ODD_COSTS) : comma ? cost.replace('.', ',') : cost,
                Role.NAME,
                pick(isOdd() ? ODD_IDS : List.of("car", "5")));
        List<String> row = new ArrayList<>(roles.stream().map(cells::get).toList());
        if (isOdd()) {
          row.add(pick(List.of("", "5")));
        } else if (isOdd()) {
          row.remove(row.size() - 1);
        }
        rows.addAll(Collections.nCopies(isOdd() ? random.nextInt(3) : 1, row));
      }
    }
    if (random.nextBoolean()) {
      Collections.shuffle(rows, random);
    }
    rows.add(0, roles.stream().map(Role::label).toList());
    String end = pick(List.of("\n", "\r\n"));
    StringBuilder text = new StringBuilder(isOdd() ? "sep=" + separator + end : "");
    for (List<String> row : rows) {
      text.append(
          row.stream()
              .map(cell -> written(cell, quoted || cell.contains(separator)))
              .collect(Collectors.joining(separator)));
      text.append(isOdd() && isOdd() ? "\r" : end);
      text.append(isOdd() ? pick(ODD_LINES).replace(",", separator) + end : "");
    }
    return isOdd() ? text.toString().stripTrailing() : text.toString();
  }

  /** An id may come twice, and then its pairs have two values. */
  private List<String> ids(String prefix) {
    return random
        .ints(2 + random.nextInt(5), 0, 40)
        .mapToObj(k -> isOdd() ? pick(ODD_IDS) : prefix + k)
        .toList();
  }

  private String written(String cell, boolean quoted) {
    String padded = isOdd() ? pick(SPACES) + cell + pick(SPACES) : cell;
    return quoted ? '"' + padded.replace("\"", "\"\"") + '"' : padded;
  }

  private static List<Object> outcome(
      Path file, RowSource source, TableOptions options, List<Role> roles, Costs costs) {
    try {
      Table table = new Table(file, source, options, "cost"::equals);
      Map<Role, String> chosen =
          roles.stream()
              .filter(role -> role != Role.NAME)
              .collect(Collectors.toMap(role -> role, role -> "" + (roles.indexOf(role) + 1)));
      BadRows bad = new BadRows();
      Grid grid =
          new MatrixReader(table, new Columns(table, Part.MATRIX, chosen), costs).readLong(bad);
      return List.of(
          grid.rows(),
          grid.columns(),
          grid.values().stream().map(Arrays::toString).toList(),
          bad.describe(),
          bad.cures(),
          bad.isSkippable(),
          table.notes());
    } catch (InputException fault) {
      return List.of(fault.getMessage());
    }
  }

  private boolean isOdd() {
    return random.nextInt(oddsAgainst) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** A text with its own limit on plain lines; at 0, the library parses all of it. */
  private final class Split implements RowSource {
    private final CsvSource source;
    private final int longestPlainLine;

    Split(CsvSource source, int longestPlainLine) {
      this.source = source;
      this.longestPlainLine = longestPlainLine;
    }

    @Override
    public void read(Predicate<Row> visitor) throws IOException {
      read(visitor, raw -> false);
    }

    @Override
    public void read(Predicate<Row> visitor, Predicate<RawRow> shortcut) throws IOException {
      source.read(
          visitor,
          raw -> {
            boolean done = shortcut.test(raw);
            offered++;
            taken += done ? 1 : 0;
            return done;
          },
          longestPlainLine);
    }

    @Override
    public long mostRows() {
      return source.mostRows();
    }

    @Override
    public boolean splitsText() {
      return source.splitsText();
    }

    @Override
    public boolean suggestsDecimalComma() {
      return source.suggestsDecimalComma();
    }
  }
}
