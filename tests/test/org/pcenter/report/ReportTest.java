package org.pcenter.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Cancellation;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Study;
import org.pcenter.planning.Progress;
import org.pcenter.planning.analysis.Review;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Run;

class ReportTest extends Workbooks {
  private static double[] distances(Map<String, Cell> point, Stream<Map<String, Cell>> facilities) {
    return facilities
        .mapToDouble(
            facility ->
                Math.hypot(
                    number(point, "x") - number(facility, "x"),
                    number(point, "y") - number(facility, "y")))
        .sorted()
        .toArray();
  }

  @Test
  void everyFigureFollowsFromTheCoordinates() throws IOException {
    double radius =
        Run.of(
                "solve",
                Checkout.example("demand.csv"),
                "--existing",
                Checkout.example("stations.csv"),
                "--sites",
                Checkout.example("sites.csv"),
                "-p 3 --unit m --standard 1500 --trade-off 2..4 --json --report",
                folder.resolve("r.xlsx"))
            .optimum();
    XSSFWorkbook workbook = open("r.xlsx");
    assertThat(workbook)
        .extracting(Sheet::getSheetName)
        .containsExactly(
            "Summary",
            "Map",
            "Facilities",
            "Deciding points",
            "Assignments",
            "Failures",
            "Trade-off",
            "Inputs",
            "Chart data");
    List<Map<String, Cell>> facilities = table(workbook.getSheet("Facilities"));
    List<Map<String, Cell>> points = table(workbook.getSheet("Assignments"));
    assertThat(points).hasSize(3000);
    double people = 0;
    double travelled = 0;
    double near = 0;
    double worst = 0;
    double worstToday = 0;
    for (Map<String, Cell> point : points) {
      double[] away = distances(point, facilities.stream());
      int alpha = (int) number(point, "Alpha");
      assertThat(number(point, "Distance " + alpha + " (m)"))
          .isCloseTo(away[alpha - 1], within(1e-9));
      worst = Math.max(worst, away[alpha - 1]);
      worstToday =
          Math.max(
              worstToday,
              distances(
                  point,
                  facilities.stream()
                      .filter(facility -> facility.get("Kind").toString().equals("existing")))[
                  alpha - 1]);
      people += number(point, "Population");
      travelled += number(point, "Population") * away[0];
      near += away[0] <= 1500 ? number(point, "Population") : 0;
    }
    assertThat(summaryRow(workbook, "Radius").getCell(1).getNumericCellValue())
        .isEqualTo(radius)
        .isCloseTo(worst, within(1e-9));
    assertThat(summaryRow(workbook, "Radius").getCell(2).getNumericCellValue())
        .isCloseTo(worstToday, within(1e-9));
    assertThat(
            summaryRow(workbook, "Mean distance to the nearest").getCell(1).getNumericCellValue())
        .isCloseTo(travelled / people, within(1e-6));
    assertThat(
            summaryRow(workbook, "Share within 1500 m of the nearest")
                .getCell(1)
                .getNumericCellValue())
        .isCloseTo(near / people, within(1e-12));
    assertThat(
            facilities.stream()
                .mapToDouble(facility -> number(facility, "Population served first"))
                .sum())
        .isEqualTo(people);
    assertThat(number(table(workbook.getSheet("Trade-off")).get(1), "Radius (m)"))
        .isEqualTo(radius);
    checkFailuresAndCharts(workbook, points, facilities);
  }

  private static void checkFailuresAndCharts(
      XSSFWorkbook workbook, List<Map<String, Cell>> points, List<Map<String, Cell>> facilities) {
    for (Map<String, Cell> loss : table(workbook.getSheet("Failures"))) {
      double left =
          points.stream()
              .mapToDouble(
                  point ->
                      distances(
                          point,
                          facilities.stream()
                              .filter(
                                  facility ->
                                      !facility
                                          .get("Facility")
                                          .toString()
                                          .equals(loss.get("Lost").toString())))[0])
              .max()
              .orElseThrow();
      assertThat(number(loss, "Radius to the nearest facility left (m)"))
          .isCloseTo(left, within(1e-9));
    }
    assertThat(workbook.getSheet("Summary").getDrawingPatriarch().getCharts())
        .hasSizeGreaterThan(1);
    assertThat(workbook.getAllPictures()).hasSize(2);
    assertThat(workbook.getSheet("Assignments").getPaneInformation().isFreezePane()).isTrue();
  }

  @Test
  void usersTextStaysTextAndAnyScenarioNameGivesASheet() throws IOException {
    Path study = folder.resolve("s.pcenter");
    Run.of(
            "solve",
            file("a.csv", "id,x,y\n=1+1,0,0\n+a,1,0\n-b,2,0\n@c,3,0\n007,4,0\n_x0041_,5,0\n"),
            "-p 1 --name =first --save",
            study)
        .succeeded();
    List<String> names =
        List.of(
            "a/b:c*[d]?",
            "summary",
            "History",
            "'quoted'",
            "x".repeat(40) + "1",
            "x".repeat(40) + "2");
    names.forEach(
        name -> Run.of("solve", study, "-p 2 --save", study, "--name", List.of(name)).succeeded());
    Run.of("report", study, folder.resolve("r.xlsx")).succeeded();
    XSSFWorkbook workbook = open("r.xlsx");
    assertThat(table(workbook.getSheet("Assignments")))
        .extracting(row -> row.get("Demand point"))
        .allMatch(cell -> cell.getCellStyle().getQuotePrefixed())
        .extracting(Cell::getStringCellValue)
        .containsExactly("=1+1", "+a", "-b", "@c", "007", "_x0041_");
    workbook.forEach(
        sheet ->
            sheet.forEach(
                row -> assertThat(row).noneMatch(cell -> cell.getCellType() == CellType.FORMULA)));
    assertThat(workbook)
        .extracting(Sheet::getSheetName)
        .contains("a-b-c--d--", "summary (2)", "History (2)", "x".repeat(27) + " (2)");
    assertThat(table(workbook.getSheet("Scenarios")))
        .extracting(row -> row.get("Scenario").getStringCellValue())
        .containsAll(names);
  }

  @Test
  void anOutOfDateResultSaysSoAndAssignmentsRunOverSheets() throws IOException {
    Run.of("solve", file("a.csv", KITE), "-p 1 --save", folder.resolve("s.pcenter")).succeeded();
    Study study = StudyFile.load(folder.resolve("s.pcenter"));
    study.getDemand().get(0).setX(-1.0);
    Report.write(
        Review.ofSaved(study.getScenarios().get(0), Cancellation.NEVER).orElseThrow(),
        Optional.empty(),
        folder.resolve("r.xlsx"),
        4,
        Progress.NONE);
    XSSFWorkbook workbook = open("r.xlsx");
    assertThat(summaryRow(workbook, "Status").getCell(1).getStringCellValue())
        .isEqualTo("out of date");
    assertThat(summaryRow(workbook, "Out of date").getRowNum()).isEqualTo(1);
    assertThat(table(workbook.getSheet("Assignments"))).hasSize(3);
    assertThat(table(workbook.getSheet("Assignments 2")))
        .extracting(row -> row.get("Demand point").toString())
        .containsExactly("d");
  }

  @Test
  void aStoppedExportLeavesTheEarlierFile() {
    Path earlier = file("r.xlsx", "earlier");
    Review review =
        Review.ofSaved(
                StudyFile.load(Checkout.ROOT.resolve("tests/studies/version-1.pcenter"))
                    .getScenarios()
                    .get(0),
                Cancellation.NEVER)
            .orElseThrow();
    assertThatThrownBy(() -> Report.write(review, earlier, () -> true))
        .isInstanceOf(CancellationException.class);
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("r.xlsx");
  }

  @Test
  void capacitiesShowAsLoadAndUtilisation() throws IOException {
    Run.of("solve", file("a.csv", KITE), "-p 1 --capacity 5 --report", folder.resolve("r.xlsx"))
        .succeeded();
    assertThat(number(table(open("r.xlsx").getSheet("Facilities")).get(0), "Utilisation"))
        .isEqualTo(0.8);
  }

  @Test
  void anInfeasibleScenarioGetsItsReason() throws IOException {
    assertThat(
            Run.of(
                    "solve",
                    file("a.csv", KITE),
                    "-p 1 --alpha 2 --report",
                    folder.resolve("r.xlsx"))
                .code())
        .isEqualTo(3);
    assertThat(
            summaryRow(open("r.xlsx"), "Facilities per point are up to 2")
                .getCell(0)
                .getStringCellValue())
        .contains("Raise the number of new facilities");
  }
}
