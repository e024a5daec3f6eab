package org.pcenter.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.model.study.Study;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** What stands above, below and between the rows of a published table. */
class LayoutTest extends Scratch {
  private static final String HEADER = "id,easting,northing,population\n";
  private static final String ROWS = "a,400000,300000,10\nb,403000,304000,20\nc,404000,306000,40\n";
  private static final List<String> PLACES =
      List.of("a 400000.0 300000.0", "b 403000.0 304000.0", "c 404000.0 306000.0");

  static Stream<String> layouts() {
    return Stream.of(
        "id,Position,,population\n,easting,northing,\n" + ROWS,
        "Homes by ward\n\nid,Position,,population\n,Rechtswert,Hochwert,\n,m,m,persons\n" + ROWS,
        HEADER + ",(m),(m),\n" + ROWS,
        HEADER + ",-,-,-\n" + ROWS,
        HEADER + "text,metres,metres,count\n" + ROWS,
        HEADER + "#loc+name,#geo+x,#geo+y,#population\n" + ROWS,
        HEADER + ROWS + "Total,,,70\n",
        HEADER + ROWS + "Grand Total,1207000,910000,70\n",
        HEADER + ROWS + "Average,402333,303333,23\n",
        HEADER + ROWS + "Yhteensä,1207000,910000,70\n",
        HEADER + "Insgesamt,402000,301000,70\n" + ROWS,
        HEADER
            + ROWS.replace("c,", "North total,803000,604000,30\nc,")
            + "South total,404000,306000,40\nTotal,1207000,910000,70\n",
        HEADER
            + ROWS
            + "\n"
            + "Source: made up, 2024, table 3\n"
            + "* rounded to tens\n"
            + "Figures may not add up because of rounding.\n",
        HEADER + ROWS + "Total,-,-,70\n,,,\n© Made-up data,,,\n");
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void eachLayoutGivesTheSamePlacesAndPeople(String text) {
    Study study = read(file("a.csv", text));
    assertThat(places(study)).isEqualTo(PLACES);
    assertThat(study.getDemand())
        .extracting(point -> point.getPopulation())
        .containsExactly(10.0, 20.0, 40.0);
    assertThat(study.getSources().size() + study.getWarnings().size())
        .as("says what it passed over")
        .isGreaterThan(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total Garage,401000,302000,5",
        "All Saints,402333,303333,5",
        "Total,401000,305000,5"
      })
  void aPlaceThatIsOnlyNamedLikeATotalStays(String row) {
    assertThat(read(file("a.csv", HEADER + ROWS + row)).getDemand()).hasSize(4);
  }

  @Test
  void aCornerThatHappensToBeASumStays() {
    assertThat(read(file("a.csv", "id,x,y\na,0,0\nb,3,0\nc,0,4\nd,3,4\n")).getDemand()).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Dogwood,,,",
        "St Mary's Church of England Primary School,,,",
        "Total Garage,,,5",
        "d,see note,unknown,5"
      })
  void aPlaceWithoutValuesIsNoFootnoteAndNoUnitsRow(String row) {
    Run.of("solve", file("a.csv", HEADER + ROWS + row), "-p 1").refused("row 5");
    Run.of("solve", file("b.csv", HEADER + row + "\n" + ROWS), "-p 1").refused("row 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--header-row 0 --column x=2 --column y=3",
        "--column x=2 --column y=3",
        "--column x=400000 --column y=300000"
      })
  void aFirstRowOfDataIsNeverLost(String flags) {
    assertThat(Run.of("solve", file("a.csv", ROWS), "-p 1 --json", flags).optimum())
        .isEqualTo(5000);
  }

  @Test
  void numbersThatAreRealNamesStayNames() {
    assertThat(
            Run.of(
                    "solve",
                    file("a.csv", "0,1\n50,50\n53,54\n"),
                    "-p 1 --json --column x=0 --column y=1")
                .optimum())
        .isEqualTo(5);
  }

  @Test
  void aGeocodersStatusAndAnIdOfZerosAreNotRoles() {
    assertThat(places(read(file("a.csv", "Id,Status,x,y\n0,M,1,2\n0,T,3,4\n"))))
        .containsExactly("1 1.0 2.0", "2 3.0 4.0");
  }

  @Test
  void dataThatTheUserCallsAHeaderIsWarnedOf() {
    assertThat(
            Run.of(
                    "solve",
                    file("a.csv", ROWS),
                    "-p 1 --json --header-row 1 --column x=2 --column y=3")
                .warnings())
        .singleElement()
        .asString()
        .contains("--header-row 0");
  }
}
