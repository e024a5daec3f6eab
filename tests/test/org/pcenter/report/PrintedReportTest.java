package org.pcenter.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcenter.core.Cancellation;
import org.pcenter.model.LocalPaths;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.planning.Progress;
import org.pcenter.planning.analysis.Review;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Run;

class PrintedReportTest extends Workbooks {
  private static final double A4_INCHES = 11.69;

  /** Returns the text of each page, as Excel would break the summary. None may be too long. */
  private static List<String> pages(XSSFWorkbook workbook) {
    Sheet sheet = workbook.getSheetAt(0);
    double paper =
        72 * (A4_INCHES - sheet.getMargin(PageMargin.TOP) - sheet.getMargin(PageMargin.BOTTOM));
    List<String> pages = new ArrayList<>();
    StringBuilder page = new StringBuilder();
    double used = 0;
    for (Row row : sheet) {
      row.forEach(cell -> page.append(cell.toString().isEmpty() ? "" : cell + "|"));
      used += row.getHeightInPoints();
      assertThat(used).isLessThan(paper);
      if (sheet.isRowBroken(row.getRowNum()) || row.getRowNum() == sheet.getLastRowNum()) {
        pages.add(page.toString());
        page.setLength(0);
        used = 0;
      }
    }
    return pages;
  }

  private XSSFWorkbook town(Object... flags) throws IOException {
    Path sub = Files.createDirectories(folder.resolve("My own folder"));
    Path demand =
        Files.writeString(
            sub.resolve("the homes.csv"),
            "id,x,y,population,ward\n"
                + "a,0,0,30,West\n"
                + "b,100,0,20,West\n"
                + "c,900,0,40,East\n"
                + "d,2000,0,10,East\n"
                + "farm,0,9000,1,\n");
    Run.of(
            Stream.concat(
                    Stream.of(
                        "solve",
                        demand,
                        "--unit m --standard 500 --by ward --report",
                        folder.resolve("r.xlsx"),
                        "--sites",
                        file(
                            "s.csv",
                            "id,name,x,y,address\n"
                                + "1,Depot,900,0,1 Mill Lane\n"
                                + "2,Yard,2000,0,\n"
                                + "3,Barn,0,5000,\n"),
                        "--existing",
                        file(
                            "e.csv",
                            "id,name,x,y,crew\nS1,Town Hall,0,0,12\nS2,Old Shed,100,0,4\n")),
                    Stream.of(flags))
                .toArray())
        .succeeded();
    return open("r.xlsx");
  }

  @Test
  void pageOneSaysWhatToDoAndTheSheetsKeepTheFilesColumns() throws IOException {
    XSSFWorkbook workbook = town("-p 1 --close S2 --objective coverage");
    assertThat(pages(workbook).get(0))
        .contains(
            "Build 1 new facility and close 1.",
            "Close: Old Shed|70.0|",
            "Build: Depot|1 Mill Lane|50.0|",
            "nearer than today for a population of 50 (49.5%), and farther for a population of 20"
                + " (19.8%)",
            "Proved",
            "straight lines");
    assertThat(String.join("", pages(workbook)))
        .containsSubsequence(
            "The plan on the map", "The change from today", "Area by area", "If a facility fails");
    assertThat(table(workbook.getSheet("Areas")))
        .extracting(
            row ->
                row.get("ward")
                    + " "
                    + row.get("Better off")
                    + " "
                    + row.get("Worse off")
                    + " "
                    + row.get("Mean, plan (m)"))
        .containsExactly("East 50.0 0.0 220.0", "West 0.0 20.0 40.0", "(blank) 0.0 0.0 9000.0");
    assertThat(table(workbook.getSheet("Facilities")))
        .extracting(
            row ->
                row.get("Facility")
                    + " "
                    + row.get("Name")
                    + " "
                    + row.get("crew")
                    + " "
                    + row.get("address"))
        .containsExactly("S1 Town Hall 12 null", "F1 Depot null 1 Mill Lane", "S2 Old Shed 4 null");
    assertThat(table(workbook.getSheet("Outside")))
        .extracting(row -> row.get("Demand point") + " " + row.get("ward"))
        .containsExactly("farm null", "d East");
    assertThat(
            table(workbook.getSheet("Assignments"))
                .get(1)
                .get("Change in nearest (m)")
                .getNumericCellValue())
        .isEqualTo(100);
  }

  @Test
  void everyPartIsValidAndNamesNoFolder() throws IOException, XmlException {
    Path study = folder.resolve("s.pcenter");
    town("-p 1 --objective mean --save", study);
    Run.of(
            "solve",
            study,
            "--name Other -p 2 --trade-off 1..2 --alternatives 1 --within 90 --report",
            folder.resolve("r.xlsx"))
        .succeeded();
    Run.of("compare", study, "--algorithms auto --report", folder.resolve("c.xlsx")).succeeded();
    for (String name : List.of("r.xlsx", "c.xlsx")) {
      assertThat(Schemas.faults(parts(name))).isEmpty();
      parts(name)
          .forEach(
              (part, bytes) ->
                  assertThat(new String(bytes, UTF_8))
                      .as(part)
                      .doesNotContain(folder.getFileName().toString(), "own folder"));
    }
    assertThat(text(open("r.xlsx").getSheet("Inputs")))
        .contains("Data|the homes.csv: 5 demand points");

    // The faults that release 1.0 had.
    Map<String, byte[]> spoilt = parts("r.xlsx");
    spoilt.replaceAll(
        (part, bytes) ->
            new String(bytes, UTF_8)
                .replaceAll("<c:scatterStyle[^>]*>", "")
                .replace("rgb=\"FF", "rgb=\"")
                .getBytes(UTF_8));
    assertThat(Schemas.faults(spoilt))
        .anyMatch(fault -> fault.startsWith("xl/charts/") && fault.contains("scatterStyle"))
        .anyMatch(fault -> fault.startsWith("xl/styles.xml") && fault.contains("hex"));
  }

  @Test
  void barsThatOneRemotePointMakesAlikeAreNotDrawn() throws IOException {
    XSSFWorkbook workbook = town("-p 3");
    assertThat(workbook.getSheetAt(0).getDrawingPatriarch().getCharts())
        .extracting(chart -> chart.getCTChart().xmlText())
        .anyMatch(xml -> xml.contains("barChart"))
        .noneMatch(xml -> xml.contains("Worst case after"));
    assertThat(text(workbook.getSheetAt(0)))
        .contains("If Barn fails", "The mean distance suffers most if Depot is lost");
  }

  @Test
  void aRadiusThatOneFarmSetsDoesNotPassForEverybodys() throws IOException {
    Run.of(
            "solve",
            file("d.csv", "id,population\na,99\nb,99\nfarm,1\ncroft,1\n"),
            "--existing",
            file("e.csv", "id\nhall\n"),
            "--matrix",
            file(
                "m.csv",
                "id,mid,east,west,hall\n"
                    + "a,60,99,99,0\n"
                    + "b,59,99,99,1\n"
                    + "farm,40,5,99,100\n"
                    + "croft,40,99,5,100\n"),
            "-p 1 --unit m --report",
            folder.resolve("r.xlsx"))
        .succeeded();
    assertThat(pages(open("r.xlsx")).get(0))
        .contains("cuts it by 60.0%", "A few remote points", "90% of the population is within 1 m");
  }

  @Test
  void aLargeStudyWithLongNamesPrintsOnTwelvePagesAndItsDataOnNone() throws IOException {
    Random random = new Random(1);
    String wordy = " with a name that goes on".repeat(8);
    Function<Integer, String> places =
        count ->
            IntStream.range(0, count)
                .mapToObj(
                    i ->
                        count
                            + "-"
                            + i
                            + ",Place "
                            + i
                            + wordy
                            + ","
                            + random.nextInt(9000)
                            + ","
                            + random.nextInt(9000)
                            + ",Ward "
                            + i
                            + ",required\n")
                .collect(Collectors.joining("", "id,name,x,y,ward,remark\n", ""));
    Path file = folder.resolve("s.pcenter");
    Run.of(
            "solve",
            file("d.csv", places.apply(300)),
            "--sites",
            file("s.csv", places.apply(60).replace("remark", "status")),
            "--existing",
            file("e.csv", places.apply(40)),
            "--unit m -p 60 --alpha 2 --standard 900 --close 40-1 --close 40-2 --by ward"
                + " --trade-off 60..60 --alternatives 1 --save",
            file)
        .succeeded();
    Study study = StudyFile.load(file);
    study.setDescription(wordy.repeat(20));
    Scenario first = study.getScenarios().get(0);
    for (int k = 1; k < 30; k++) {
      study.getScenarios().add(EcoreUtil.copy(first));
      study.getScenarios().get(k).setName(k + wordy);
    }
    Report.write(
        Review.ofSaved(first, Cancellation.NEVER).orElseThrow(),
        folder.resolve("r.xlsx"),
        Progress.NONE);
    XSSFWorkbook workbook = open("r.xlsx");
    assertThat(pages(workbook)).hasSizeLessThanOrEqualTo(12);
    assertThat(pages(workbook).get(0))
        .contains("Build 60 new facilities and close 2.", "more, see sheet Facilities", "Proved");
    assertThat(text(workbook.getSheetAt(0)))
        .contains("see sheet Areas", "see sheet Failures", "see sheet Scenarios");
    assertThat(workbook.getActiveSheetIndex()).isZero();
    for (int k = 1; k < workbook.getNumberOfSheets(); k++) {
      CellRangeAddress area =
          CellRangeAddress.valueOf(workbook.getPrintArea(k).replaceFirst(".*!", ""));
      assertThat(area.getNumberOfCells()).isOne();
      assertThat(workbook.getSheetAt(k).getRow(area.getFirstRow()).getCell(area.getFirstColumn()))
          .isNull();
      assertThat(workbook.isSheetHidden(k)).isFalse();
    }
  }

  @Test
  void aReportOnRoadsSaysWhatItsTimesRestOn() throws IOException {
    Run.of(
            "solve",
            Checkout.ROOT.resolve("examples/river/river.pcenter"),
            "-p 0 --report",
            folder.resolve("r.xlsx"))
        .succeeded();
    List<String> pages = pages(open("r.xlsx"));
    assertThat(pages.get(0))
        .contains("Mean time", "Traffic is not modelled")
        .doesNotContain("istance");
    assertThat(pages.get(pages.size() - 1)).contains("river.osm", "date", "km/h");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/home/a b/data/x.csv: 5 points|x.csv: 5 points",
        "C:\\Users\\A B\\x.csv: 5 points|x.csv: 5 points",
        "my data/x.csv: 5 points|x.csv: 5 points",
        "Read ../a b/x.csv and /b/y.csv at 30 km/h.|Read x.csv and y.csv at 30 km/h.",
        "1 area from data/lake.geojson|1 area from lake.geojson",
        "way/17 and node/4 lie far out in x.csv.|way/17 and node/4 lie far out in x.csv."
      })
  void foldersGoAndOtherSlashesStay(String message, String shown) {
    assertThat(LocalPaths.removed(message)).isEqualTo(shown);
  }
}
