package org.pcenter.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.core.Cancellation;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.planning.Progress;
import org.pcenter.planning.analysis.Review;
import org.pcenter.testing.Run;

class ObjectiveReportTest extends Workbooks {
  /** A made-up street with 100 people, of whom one lives far out. */
  private static final String STREET =
"""
id,x,y,population,limit
a,0,0,30,1
b,1,0,30,1
c,2,0,20,1
d,10,0,10,9
e,11,0,9,2
far,100,0,1,5
""";

  private XSSFWorkbook solve(Object... flags) throws IOException {
    Run.of(
            Stream.concat(
                    Stream.of(
                        "solve",
                        file("d.csv", STREET),
                        "--unit m --report",
                        folder.resolve("r.xlsx")),
                    Stream.of(flags))
                .toArray())
        .succeeded();
    return open("r.xlsx");
  }

  private static List<String> column(Sheet sheet, String name) {
    return table(sheet).stream().map(row -> Objects.toString(row.get(name), "")).toList();
  }

  private static double figure(XSSFWorkbook workbook, String name) {
    return summaryRow(workbook, name).getCell(1).getNumericCellValue();
  }

  @Test
  void aShareListsWhoIsOutsideTheFarthestFirst() throws IOException {
    XSSFWorkbook workbook = solve("-p 1 --share 80 --max-radius 99");
    assertThat(figure(workbook, "Radius for 80%")).isEqualTo(1);
    assertThat(figure(workbook, "Proved lower bound on the radius for 80%")).isEqualTo(1);
    assertThat(figure(workbook, "Worst case")).isEqualTo(99);
    assertThat(column(workbook.getSheet("Outside"), "Demand point"))
        .containsExactly("far", "e", "d");
    assertThat(column(workbook.getSheet("Assignments"), "Outside"))
        .containsExactly("", "", "", "yes", "yes", "yes");
    assertThat(text(workbook.getSheet("Summary")))
        .contains("3 demand points, with a population of 20, are left outside");
    assertThat(text(workbook.getSheet("Inputs")))
        .contains("Share of the population (%)|80.0|", "No point beyond (m)|99.0|");
  }

  @Test
  void coverageIsAShareInEverySheetAndUsesOwnStandards() throws IOException {
    XSSFWorkbook workbook =
        solve("-p 1 --objective coverage --column standard=limit --trade-off 1..3");
    assertThat(figure(workbook, "Share within own standard")).isCloseTo(0.9, within(1e-12));
    assertThat(figure(workbook, "Proved upper bound on the coverage"))
        .isCloseTo(0.9, within(1e-12));
    assertThat(column(workbook.getSheet("Outside"), "Standard (m)")).containsExactly("5.0", "2.0");
    assertThat(table(workbook.getSheet("Trade-off")))
        .extracting(row -> Math.round(100 * number(row, "Coverage")))
        .containsExactly(90L, 99L, 100L);
    assertThat(number(table(workbook.getSheet("Trade-off")).get(1), "Further share covered"))
        .isCloseTo(0.09, within(1e-12));
    assertThat(
            number(
                table(workbook.getSheet("Failures")).get(0),
                "Coverage by the nearest facility left"))
        .isZero();
  }

  @Test
  void aLossShowsWhatBecomesOfTheBackupToo() throws IOException {
    XSSFWorkbook workbook =
        solve(
            "-p 0 --alpha 2 --objective coverage --standard 2 --existing",
            file("e.csv", "id,x,y\nwest,0,0\neast,2,0\nout,10,0\n"));
    assertThat(table(workbook.getSheet("Failures")))
        .extracting(
            row ->
                row.get("Lost")
                    + " "
                    + Math.round(100 * number(row, "Coverage by the nearest facility left"))
                    + " "
                    + Math.round(100 * number(row, "Coverage with full backup")))
        .containsExactlyInAnyOrder("out 80 80", "west 99 0", "east 99 0");
    assertThat(text(workbook.getSheet("Failures")))
        .contains("99.0% by the nearest facility alone, and 80.0% with full backup");
  }

  @Test
  void closuresAndDelaysAreListed() throws IOException {
    XSSFWorkbook workbook =
        solve(
            "-p 0 --objective coverage --standard 2 --delay 1 --move 1 --keep hall --close old"
                + " --existing",
            file("e.csv", "id,x,y\nhall,10,0\nshed,50,0\nold,60,0\n"));
    assertThat(column(workbook.getSheet("Facilities"), "Kind"))
        .containsExactly("existing, kept", "new", "closed by the plan", "closed");
    assertThat(column(workbook.getSheet("Facilities"), "Delay (m)"))
        .containsExactly("1.0", "1.0", "", "");
    assertThat(text(workbook.getSheet("Summary")))
        .contains("Move 1 facility and close 1.", "Close: old", "Move: shed|to ", "turnout delays");
    assertThat(text(workbook.getSheet("Inputs")))
        .contains("Most that may move|1.0|", "Kept in any case|hall|", "has its own (m)|1.0|");
  }

  @Test
  void landIsListedWithTheSitesThatItBars() throws IOException {
    XSSFWorkbook workbook =
        solve(
            "-p 1 --forbid-area",
            file("lake.csv", "wkt\n\"POLYGON ((8 -1, 12 -1, 12 1, 8 1, 8 -1))\"\n"));
    assertThat(text(workbook.getSheet("Inputs")))
        .contains("Forbidden land|1 area from lake.csv|", "also by the land|d, e|");
  }

  @Test
  void aPinnedRadiusIsExplainedWithoutFlags() throws IOException {
    XSSFWorkbook workbook = solve("-p 2 --sites", file("s.csv", "id,x,y\ns,0,0\nt,20,0\n"));
    assertThat(text(workbook.getSheet("Summary")))
        .contains("no site would bring demand point far any nearer")
        .doesNotContain("--share");
  }

  @Test
  void alternativesSayHowTheyDiffer() throws IOException {
    XSSFWorkbook workbook = solve("-p 1 --objective coverage --standard 2 --alternatives 5");
    assertThat(column(workbook.getSheet("Alternatives"), "Coverage"))
        .containsExactly("0.8", "0.8", "0.8");
    assertThat(text(workbook.getSheet("Alternatives")))
        .containsPattern("Builds at [abc] instead of [abc]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-p 1 --share 50",
        "-p 1 --objective coverage --standard 2",
        "-p 0 --objective coverage --standard 2 --close-any 1",
        "-p 0 --share 0 --close-any 1",
        "-p 1 --alpha 2 --objective coverage --standard 2"
      })
  void pointsThatNothingReachesAreMarkedAsNotServed(String question) throws IOException {
    Path study = folder.resolve("s.pcenter");
    Run.of(
            "solve",
            file("d.csv", "id,x,y\na,0,0\nb,1,0\nisle,9,9\n"),
            "--existing",
            file("e.csv", "id,x,y\nhall,2,0\n"),
            "--sites",
            file("s.csv", "id,x,y\ns,0,0\n"),
            "--matrix",
            file("m.csv", "id,s,hall\na,1,2\nb,2,3\nisle,,\n"),
            question,
            "--unit min --save",
            study)
        .succeeded();
    Run.of(
            "solve",
            study,
            "--name Other --trade-off 0..1 --alternatives 1 --report",
            folder.resolve("r.xlsx"))
        .succeeded();
    XSSFWorkbook workbook = open("r.xlsx");
    assertThat(table(workbook.getSheet("Outside")))
        .filteredOn(row -> row.get("Demand point").toString().equals("isle"))
        .singleElement()
        .satisfies(
            row -> assertThat(row.values()).extracting(Cell::toString).contains("not served"));
    assertThat(column(workbook.getSheet("Scenarios"), "Worst case")).containsOnly("not served");
    workbook.forEach(sheet -> assertThat(text(sheet)).doesNotContain("NaN", "Infinity", "null"));
  }

  @Test
  void aCurveForOtherInputsIsLeftOut() throws IOException {
    Path study = folder.resolve("s.pcenter");
    assertThat(solve("-p 1 --share 80 --trade-off 1..1 --save", study).getSheet("Trade-off"))
        .isNotNull();
    Study loaded = StudyFile.load(study);
    Scenario scenario = loaded.getScenarios().get(0);
    for (Runnable edit :
        List.<Runnable>of(
            () -> scenario.setAlpha(2),
            () -> {
              scenario.setAlpha(1);
              scenario.setShare(50.0);
            })) {
      edit.run();
      Report.write(
          Review.ofSaved(scenario, Cancellation.NEVER).orElseThrow(),
          folder.resolve("r.xlsx"),
          Progress.NONE);
      assertThat(open("r.xlsx").getSheet("Trade-off")).isNull();
      assertThat(text(open("r.xlsx").getSheet("Summary")))
          .doesNotContain("Trade-off", "more or fewer");
    }
  }

  @Test
  void algorithmsAreComparedByTheObjective() throws IOException {
    Run.of(
            "compare",
            file("d.csv", STREET),
            "-p 1 --objective coverage --standard 1 --algorithms auto --report",
            folder.resolve("r.xlsx"))
        .succeeded();
    assertThat(column(open("r.xlsx").getSheet("Algorithms"), "Upper bound")).containsExactly("0.8");
  }
}
