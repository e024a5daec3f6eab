package org.pcenter.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** Tables of places, as people save them. */
class TablesTest extends Scratch {
  private static final String CLEAN = "id,x,y\n007,1.5,-2\n7,1234.25,4\nZoë,0.125,8\n";
  private static final List<String> PLACES =
      List.of("007 1.5 -2.0", "7 1234.25 4.0", "Zoë 0.125 8.0");

  static Stream<String> spellings() {
    return Stream.of(
        CLEAN,
        "\ufeff" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace('\n', '\r'),
        CLEAN.replace(',', '\t'),
        CLEAN.strip(),
        CLEAN.replace(',', ';').replace('.', ','),
        "sep=|\n" + CLEAN.replace(',', '|'),
        "Stations, by district\n\n" + CLEAN,
        "Stations,,\nMade,2020,\n,,\n" + CLEAN,
        CLEAN.replace("\n", "\n,,\n\n"),
        CLEAN.replace("id,x,y", " ID , Easting (m),NORTHING "),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",\n"),
        "\"\",id,x,y\n\"1\",\"007\",1.5,-2\n\"2\",7,1234.25,4\n\"3\",Zoë,.125,8e0\n",
        CLEAN.replace("1234.25", "\"1,234.25\"").replace("-2", "−2"),
        "id;x;y\n007;1,5;-2\n7;1.234,25;4\nZoë;0,125;8\n");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void eachSpellingGivesTheSamePlaces(String text) {
    assertThat(places(read(file("a.csv", text)))).isEqualTo(PLACES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"})
  void eachEncodingGivesTheSamePlaces(String charset) {
    assertThat(places(read(file("a.txt", CLEAN.getBytes(Charset.forName(charset))))))
        .isEqualTo(PLACES);
  }

  @Test
  void doubtIsSettledByAFlagThatTheMessageNames() {
    Path doubtful = file("a.csv", "id;x;y\na;0;0\nb;1.234;0\n");
    Run.of("solve", doubtful, "-p 1").refused("row 3, column x", "1.234", "--decimal");
    assertThat(Run.of("solve", doubtful, "-p 1 --decimal comma --json").optimum()).isEqualTo(1234);
    Path cyrillic = file("b.csv", "id,x,y\nОмск,0,0\n".getBytes(Charset.forName("windows-1251")));
    assertThat(Run.of("solve", cyrillic, "-p 1").err()).contains("Windows-1252", "--encoding");
    assertThat(Run.of("solve", cyrillic, "-p 1 --encoding windows-1251").out()).contains("Омск");
    Run.of("solve", file("c.csv", "id,x,X,y\na,1,2,3\n"), "-p 1")
        .refused("could each be x", "--column x=");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void workbooksAreReadByContentWithFormulasAndTextNumbers(boolean binary) throws IOException {
    try (Workbook workbook = binary ? new HSSFWorkbook() : new XSSFWorkbook()) {
      Samples.sheet(workbook, "About", new Object[] {"Made up"});
      Sheet data =
          Samples.sheet(
              workbook,
              "Data",
              new Object[] {"Title"},
              new Object[] {},
              new Object[] {"Id", "X", "Y"},
              new Object[] {7, "1.5", -2},
              new Object[] {7, 1234.25, "=2*2"},
              new Object[] {"Zoë", 0.125, 8});
      Samples.sheet(
          workbook, "Other", new Object[] {"x", "y"}, new Object[] {0, 0}, new Object[] {0, 9});
      CellStyle padded = workbook.createCellStyle();
      padded.setDataFormat(workbook.createDataFormat().getFormat("000"));
      data.getRow(3).getCell(0).setCellStyle(padded);
      data.getRow(5).getCell(1).setCellStyle(padded);
      if (binary) {
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
      }
      Path file = file("misnamed.csv", Samples.bytes(workbook));
      assertThat(places(read(file))).isEqualTo(PLACES);
      assertThat(Run.of("solve", file, "-p 1 --sheet other --json").optimum()).isEqualTo(9);
      Run.of("solve", file, "-p 1 --sheet None").refused("About, Data and Other");
    }
  }

  @Test
  void allBadRowsAreReportedAtOnceAndCanBeSkipped() {
    Path file = file("a.csv", KITE + "a,1,1\ne,,1\nf,NaN,1\ng,1,5,2\n" + "h,far,0\n".repeat(21));
    Run.of("solve", file, "-p 1")
        .refused(
            "25 bad rows",
            "a.csv, row 6, column id: the id \"a\" is repeated; it is first at row 2",
            "row 7, column x: the value is missing",
            "row 8, column x: \"NaN\" is not a number",
            "row 9: it has 4 cells",
            "and 5 more",
            "--skip-bad-rows");
    Run skipping = Run.of("solve", file, "-p 1 --skip-bad-rows --json");
    assertThat(skipping.optimum()).isEqualTo(5);
    assertThat(skipping.err()).contains("Skipped 25 bad rows", "id = id, x = x, y = y");
  }

  @ParameterizedTest
  @CsvSource({
    "alpha,0",
    "alpha,1.5",
    "weight,0",
    "weight,-1",
    "weight,NA",
    "status,maybe",
    "max,-1",
    "load,-1",
    "capacity,lots"
  })
  void aBadRuleIsNeverDropped(String role, String value) {
    Run.of("solve", file("a.csv", "id,x,y," + role + "\na,0,0," + value + "\n"), "-p 1")
        .refused("row 2, column " + role);
  }

  @Test
  void onlyAWeightColumnChangesTheObjective() {
    Path file = file("a.csv", "x,y,population\n0,0,1\n4,0,3\n");
    assertThat(Run.of("solve", file, "-p 1 --sites anywhere --json").optimum())
        .isCloseTo(2, within(1e-9));
    assertThat(
            Run.of("solve", file, "-p 1 --sites anywhere --json --column weight=population")
                .optimum())
        .isCloseTo(3, within(1e-9));
  }

  @Test
  void aZipBombAndDeepNestingAreRefused() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write(new byte[20_000_000]);
    }
    Run.of("solve", file("a.xlsx", bytes.toByteArray()), "-p 1").refused("zip bomb");
    Run.of("solve", file("a.geojson", "{\"features\":" + "[".repeat(100_000)), "-p 1")
        .refused("nested deeper");
    Run.of("solve", file("a.csv", "id,x,y\n\"" + "a".repeat(17_000_000)), "-p 1")
        .refused("longer than the limit");
  }
}
