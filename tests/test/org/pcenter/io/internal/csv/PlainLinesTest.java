package org.pcenter.io.internal.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pcenter.core.InputException;
import org.pcenter.io.internal.text.TextFile;
import org.pcenter.io.table.Row;

class PlainLinesTest {
  private static final List<String> USUAL =
      List.of(
          "a",
          "7",
          "1.5",
          "é",
          " ",
          ",",
          ",",
          ";",
          "\t",
          "|",
          "\n",
          "\n",
          "\r\n",
          ",\"a,\",",
          ";\" \"\n",
          "\n\"\t\"\t");
  private static final List<String> ODD =
      List.of(
          "\"",
          "\"\"",
          "\"a,\nb\"",
          "\r",
          "\\",
          "#",
          "\u001f",
          "\u0085",
          "\u00a0",
          "\u2028",
          "\u3000",
          "\ufeff",
          "\ufffe",
          "\uffff");

  @Test
  void givesTheRowsAndFaultsThatTheLibraryAloneGives(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    Path file = folder.resolve("table.csv");
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder text = new StringBuilder(trial % 10 == 0 ? "sep=;\n" : "");
      for (int piece = random.nextInt(60); piece > 0; piece--) {
        List<String> pieces = random.nextInt(15) == 0 ? ODD : USUAL;
        text.append(pieces.get(random.nextInt(pieces.size())));
      }
      Files.writeString(file, text);
      CsvSource source = new CsvSource(TextFile.of(file, null));
      assertThat(rows(source, 1 + random.nextInt(40))).as("%s", text).isEqualTo(rows(source, 0));
    }
  }

  @Test
  void leavesAllFromTheFirstLineThatNeedsParsing() throws IOException {
    PlainLines lines = new PlainLines(new StringReader("a,b\r\n,\"c,\"\nd,e\"\nf,g\n"), ',', 6);
    assertThat(texts(lines.next(raw -> false).toRow())).containsExactly("a", "b");
    assertThat(texts(lines.next(raw -> false).toRow())).containsExactly("", "c,");
    assertThat(lines.next(raw -> false)).isNull();
    StringWriter rest = new StringWriter();
    lines.rest().transferTo(rest);
    assertThat(rest).hasToString("d,e\"\nf,g\n");
  }

  private static List<String> texts(Row row) {
    return IntStream.range(0, row.width()).mapToObj(row::text).toList();
  }

  private static List<Object> rows(CsvSource source, int longestPlainLine) throws IOException {
    List<Object> rows = new ArrayList<>();
    try {
      source.read(
          row -> rows.add(List.of(row.number(), texts(row))), raw -> false, longestPlainLine);
    } catch (InputException fault) {
      rows.add(fault.getMessage());
    }
    return rows;
  }
}
