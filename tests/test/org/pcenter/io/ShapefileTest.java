package org.pcenter.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pcenter.io.Samples.open;
import static org.pcenter.io.Samples.rows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcenter.io.table.RowSource;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

class ShapefileTest extends Scratch {

  @Test
  void holesCountWhicheverWayTheRingsRun() throws IOException {
    double[] clockwise = {0, 0, 0, 4, 4, 4, 4, 0, 0, 0};
    double[] against = {0, 0, 4, 0, 4, 4, 0, 4, 0, 0};
    Path file =
        file(
            "a.shp",
            Samples.shapefile(
                15,
                Samples.shape(15, clockwise, new double[] {0, 0, 2, 0, 2, 4, 0, 4, 0, 0}),
                Samples.shape(15, new double[] {0, 0, 0, 4, 2, 4, 2, 0, 0, 0}, against),
                Samples.shape(15, clockwise, new double[] {8, 0, 12, 0, 12, 4, 8, 4, 8, 0}),
                Samples.shape(
                    15,
                    new double[] {178, 0, 178, 4, -178, 4, -178, 0, 178, 0},
                    new double[] {179, 1, -179, 1, -179, 3, 179, 3, 179, 1},
                    new double[] {-175, 0, -175, 4, -172, 4, -172, 0, -175, 0})));
    assertThat(rows(open(file, null)))
        .containsExactly("1:3.0|2.0", "2:3.0|2.0", "3:6.0|2.0", "4:-176.75|2.0");
  }

  @Test
  void aMultipointIsOnePlaceOrABadRow() {
    byte[] one = Samples.shape(28, new double[] {1, 2});
    assertThat(places(read(file("a.shp", Samples.shapefile(28, one)))))
        .containsExactly("1 1.0 2.0");
    Path two =
        file("b.shp", Samples.shapefile(28, one, Samples.shape(28, new double[] {1, 2, 3, 4})));
    Run.of("solve", two, "-p 1").refused("record 2: its geometry has 2 points");
  }

  @Test
  void aDeletedRecordIsLeftOutWithOrWithoutItsShape() {
    byte[] table = Samples.attributes(UTF_8, "a", "b", "c");
    table[65 + 9] = '*';
    file("A.Dbf", table);
    for (byte[] shapes : List.of(Samples.shapes(1, 2, 3, 4, 5, 6), Samples.shapes(1, 2, 5, 6))) {
      assertThat(places(read(file("a.shp", shapes)))).containsExactly("a 1.0 2.0", "c 5.0 6.0");
    }
    Run.of("solve", file("a.shp", Samples.shapes(1, 2)), "-p 1").refused("1 shape", "3 records");
  }

  @Test
  void theIndexFindsAShapeThatAnEditorHasMoved() {
    file("a.dbf", Samples.attributes(UTF_8, "a", "b"));
    file("a.shx", ByteBuffer.allocate(116).putInt(100, 78).putInt(108, 64).array());
    assertThat(places(read(file("a.shp", Samples.shapes(1, 2, 3, 4, 5, 6)))))
        .containsExactly("a 5.0 6.0", "b 3.0 4.0");
  }

  @ParameterizedTest
  @CsvSource({
    "932, 0, ms932, 髙崎①, 髙崎①",
    "SJIS, 0, ms932, 髙崎①, 髙崎①",
    "949, 0, ms949, 똠방, 똠방",
    "ANSI 1251, 0x57, cp1251, Тверь, Тверь",
    "OEM 866, 0, cp866, Тверь, Тверь",
    "88591, 0xc9, ISO-8859-1, Köln, Köln",
    "8859-2, 0, ISO-8859-2, Łódź, Łódź",
    "65001, 0, UTF-8, 東京都, 東京",
    "System, 0xc8, cp1250, Łódź, Łódź",
    "'', 0xc9, cp1251, Тверь, Тверь",
    "'', 0x13, ms932, a東京都庁, a東京都",
    "'', 0xc9, UTF-8, aТверь, aТве",
    "'', 0x57, UTF-8, aТве東, aТве",
    "'', 0x57, cp1252, Café, Café"
  })
  void textGoesByTheCodePageFileThenTheLanguageByteThenTheContent(
      String named, int language, Charset encoding, String written, String expected) {
    byte[] table = Samples.attributes(encoding, written);
    table[29] = (byte) language;
    file("a.dbf", table);
    file("a.cpg", named);
    assertThat(places(read(file("a.shp", Samples.shapes(1, 2)))))
        .containsExactly(expected + " 1.0 2.0");
  }

  @Test
  void anotherScriptWithNoCodePageIsGuessedWithAWarning() throws IOException {
    file("a.dbf", Samples.attributes(Charset.forName("cp1251"), "Москва", "Самара", "Казань"));
    RowSource source = open(file("a.shp", Samples.shapes(1, 2, 3, 4, 5, 6)), null);
    assertThat(rows(source)).startsWith("1:1.0|2.0|Москва");
    assertThat(source.warnings()).singleElement().asString().contains("windows-1251 is a guess");
  }

  @Test
  void aCodePageThatDoesNotFitIsAWarning() {
    file("a.dbf", Samples.attributes(ISO_8859_1, "Köln"));
    file("a.cpg", "UTF-8");
    assertThat(open(file("a.shp", Samples.shapes(1, 2)), null).warnings())
        .singleElement()
        .asString()
        .contains("not valid UTF-8", "--encoding");
  }
}
