package org.pcenter.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pcenter.io.Samples.binary;
import static org.pcenter.io.Samples.open;
import static org.pcenter.io.Samples.rows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

class PackedFilesTest extends Scratch {

  private Path zip(Object... entries) throws IOException {
    return file("a.zip", Samples.zip(UTF_8, entries));
  }

  private static List<Path> temporaryCopies() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
      String own = "pcenter-" + ProcessHandle.current().pid() + "-";
      return files.filter(file -> file.getFileName().toString().startsWith(own)).toList();
    }
  }

  @Test
  void everyFormatIsReadFromInsideAndNoCopyIsLeft() throws IOException, SQLException {
    try (Workbook workbook = new XSSFWorkbook()) {
      Samples.sheet(workbook, "A", new Object[] {"id", "x", "y"}, new Object[] {"g0", 1, 2});
      Map<String, byte[]> tables =
          Map.of(
              "a.csv", "id;x;y\ng0;1,0;2\n".getBytes(UTF_8),
              "a.XLSX", Samples.bytes(workbook),
              "a.json", Samples.features("{'type':'Point','coordinates':[1,2]}").getBytes(UTF_8),
              "a.gpkg",
                  Files.readAllBytes(
                      Samples.geoPackage(
                          folder.resolve("a.gpkg"),
                          Samples.layer("a", "POINT", binary(1, 1.0, 2.0)))));
      for (Map.Entry<String, byte[]> table : tables.entrySet()) {
        String name = table.getKey();
        Path zipped =
            zip(
                "README.txt",
                "x,y\n9,9\n",
                "__MACOSX/d/._" + name,
                "",
                "d/" + name,
                table.getValue());
        assertThat(places(read(zipped))).containsExactly("g0 1.0 2.0");
        assertThat(open(zipped, null).warnings()).isEmpty();
        assertThat(places(read(file("a.gz", Samples.gzip(Files.readAllBytes(zipped))))))
            .containsExactly("g0 1.0 2.0");
      }
    }
    assertThat(temporaryCopies()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, Köln", "UTF-8, Тверь", "IBM437, Köln", "ms932, 表示", "ISO-8859-1, KÃ¶ln"})
  void namesMayBeInAnyEncodingAndLetterCase(Charset encoding, String name) throws IOException {
    byte[] zip =
        Samples.zip(
            encoding,
            name + ".SHP",
            Samples.shapes(1, 2),
            name + ".Dbf",
            Samples.attributes(UTF_8, "a"),
            "fields.csv",
            KITE);
    assertThat(places(read(file("a.zip", zip)))).containsExactly("a 1.0 2.0");
  }

  @Test
  void severalTablesNeedAChoice() throws IOException, SQLException {
    Path layers =
        Samples.geoPackage(
            folder.resolve("a.gpkg"),
            Samples.layer("a", "POINT", binary(1, 1.0, 2.0)),
            Samples.layer("b", "POINT", binary(1, 3.0, 4.0)));
    Path file = zip("d/kite.csv", KITE, "map.gpkg", Files.readAllBytes(layers));
    Run.of("solve", file, "-p 1").refused("d/kite.csv and map.gpkg", "--layer NAME");
    assertThat(Run.of("solve", file, "-p 1 --json --sheet kite").optimum()).isEqualTo(5);
    Run.of("solve", file, "-p 1 --sheet map").refused("map.gpkg/a and map.gpkg/b");
    assertThat(rows(open(file, "map.gpkg/b"))).containsExactly("1:3.0|4.0|1|g0");
  }

  @Test
  void damageAndBombsAreRefused() throws IOException {
    String changed =
        new String(Samples.zip(UTF_8, "a.csv", KITE), ISO_8859_1).replace("6,8", "6,9");
    Run.of("solve", file("a.zip", changed.getBytes(ISO_8859_1)), "-p 1").refused("damaged");
    byte[] packed = Samples.gzip(KITE.getBytes(UTF_8));
    Run.of("solve", file("a.gz", Arrays.copyOf(packed, packed.length - 3)), "-p 1")
        .refused("cut short");
    Run.of("solve", file("a.gz", Samples.gzip(new byte[11_000_000])), "-p 1").refused("zip bomb");
    for (int k = 0; k < 4; k++) {
      packed = Samples.gzip(packed);
    }
    Run.of("solve", file("a.gz", packed), "-p 1").refused("packed more than");
    Run.of("solve", zip("a.pdf", ""), "-p 1").refused("no table");
  }
}
