package org.pcenter.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.model.study.TravelMode;
import org.pcenter.ui.internal.importing.ImportWizard;
import org.pcenter.ui.internal.views.ViewKind;

/** Files through the wizard, and the doubts that they leave in the window. */
class ImportingTest extends Driver {
  private static void wizard(Map<String, Path> files, Runnable choices) {
    inDialog(
        "New study",
        ImportWizard::newStudy,
        () -> {
          files.forEach((part, file) -> type(part, file.toString()));
          click("Next >");
          await(() -> !report().isEmpty());
          choices.run();
          await(find(Button.class, "Finish")::isEnabled);
          click("Finish");
        });
    settle();
  }

  private static String report() {
    return find(Text.class, "Import report").getText();
  }

  @ParameterizedTest
  @CsvSource({
    "greater-manchester,trafford_postcodes.csv,trafford_polling_stations.csv,,11264",
    "york,york_crime_subset_591_longlat.csv,york_facility_subset_1821_longlat.csv,,591",
    "nhs-teaching,sh_demand.csv,,clinic_car_travel_time.csv,278",
    "san-francisco,SF_tract_centroid_205.shp,SF_store_site_16_longlat.csv,SF_network_distance_candidateStore_16_censusTract_205_new.csv,205"
  })
  void realFilesSolveUnedited(
      String place, String demand, String sites, String matrix, int points) {
    Path real =
        Path.of(System.getProperty("pcenter.shared", "")).resolve("data/real").resolve(place);
    assumeTrue(Files.exists(real), "The reference material is absent");
    Map<String, Path> files = new HashMap<>(Map.of("DEMAND", real.resolve(demand)));
    Optional.ofNullable(sites).ifPresent(name -> files.put("SITES", real.resolve(name)));
    Optional.ofNullable(matrix).ifPresent(name -> files.put("MATRIX", real.resolve(name)));
    wizard(files, () -> {});
    solve();
    assertEquals(points, session().study().getDemand().size());
    assertShows("Detail", "Proved");
    assertEquals(List.of(), session().assessment().orElseThrow().warnings());
  }

  @Test
  void aWarningReachesTheBannerAndTheProblemsAndMergingCuresIt() throws IOException {
    Path demand =
        Files.writeString(
            folder.resolve("d.csv"),
            "id;gps\na;51.40,7.30\nb;51.41,7.20\nc;51.45,7.10\nu;0.0,0.0\n");
    Path stations =
        Files.writeString(
            folder.resolve("e.csv"), "id,lon,lat\nhall,7.2,51.4\ntower,7.2,51.4005\n");
    wizard(
        Map.of("DEMAND", demand, "EXISTING", stations),
        () -> {
          choose("DEMAND Lat, lon in one", "gps");
          await(() -> report().contains("within 100 m"));
          type("Merge facilities within (m)", "100");
          await(() -> report().contains("tower into hall"));
        });
    solve();
    assertEquals(1, session().study().getExisting().size());
    assertShows("Detail", "u (row 5) lies at 0, 0");
    show(ViewKind.PROBLEMS);
    assertEquals(1, find(Table.class, "Problems").getItemCount());
  }

  @Test
  void aLayerIsChosenThoughNothingCanBeReadWithout() throws IOException {
    Path zip = folder.resolve("tables.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : List.of("east", "west")) {
        out.putNextEntry(new ZipEntry(name + ".csv"));
        out.write(("id,x,y\n" + name + ",1,2\n").getBytes(StandardCharsets.UTF_8));
      }
    }
    wizard(Map.of("DEMAND", zip), () -> choose("DEMAND Sheet or layer", "west.csv"));
    assertEquals("west", session().study().getDemand().get(0).getId());
  }

  @Test
  void anUnsolvedClosureShowsTodayWithEveryFacility() throws IOException {
    Path demand = Files.writeString(folder.resolve("d.csv"), "id,x,y\na,0,0\nb,10,0\n");
    Path stations =
        Files.writeString(
            folder.resolve("e.csv"), "id,x,y,status\nWest,1,0,closed\nEast,8,0,open\n");
    wizard(Map.of("DEMAND", demand, "EXISTING", stations), () -> {});
    assertShows(
        "Detail",
        "Today the radius is 2 coordinate units. The map shows the network without West, with a"
            + " radius of 8");
    solve();
    assertShows("Headline", "closes West");
  }

  @Test
  void oneExtractGivesDemandStationsAndRoads() throws IOException {
    Path extract =
        Files.writeString(
            folder.resolve("lane.osm"),
            """
            <osm version="0.6">
              <node id="1" lat="47" lon="9"/><node id="2" lat="47" lon="9.01"/>
              <node id="3" lat="47.0001" lon="9.001"><tag k="building" v="yes"/></node>
              <node id="4" lat="47.0001" lon="9.009"><tag k="building" v="yes"/></node>
              <node id="5" lat="47.1" lon="9"><tag k="building" v="yes"/></node>
              <node id="6" lat="47.0001" lon="9">
                <tag k="amenity" v="fire_station"/><tag k="name" v="Hall"/>
              </node>
              <way id="7"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way>
            </osm>
            """);
    inDialog(
        "New study",
        ImportWizard::newStudy,
        () -> {
          type("ROADS", extract.toString());
          click("Next >");
          eventually(() -> choose("EXISTING tag", "amenity=fire_station   (1 place)"));
          choose("Map Travel by", "Bike");
          click("Next >");
          assertEquals(List.of("node/5"), column("Doubtful places", "Id", 1));
          await(find(Button.class, "Finish")::isEnabled);
          click("Finish");
        });
    settle();
    assertEquals(2, session().study().getDemand().size());
    assertEquals("Hall", session().study().getExisting().get(0).getName());
    assertEquals(DistanceKind.DRIVE_TIME, session().scenario().getDistance());
    assertEquals(TravelMode.BIKE, session().scenario().getTravel());
    show(ViewKind.PROBLEMS);
    selectRow("Problems", 0);
    click("Dismiss warning");
    settle();
    assertEquals(List.of(), session().assessment().orElseThrow().warnings());
  }

  @Test
  void anUpdatedFileKeepsWhatWasPastedAndIsOneUndoStep() throws IOException {
    String rows = "id,x,y,ward\na,0,0,North\nb,1,0,North\nc,2,0,South\n";
    Path points = Files.writeString(folder.resolve("d.csv"), rows);
    openData(points);
    session()
        .document()
        .edit("Distance")
        .set(session().scenario(), Literals.SCENARIO__DISTANCE, DistanceKind.MANHATTAN)
        .run();
    show(ViewKind.DEMAND);
    paste(
        "DEMAND",
        "id\tSchool name\talpha\tward\tpupils\na\tOak\t2\tEast\t90\nb\tElm\t2\tEast\t100\n");
    Files.writeString(points, rows.replace("North", "West").replace("c,2,0,South", "d,3,0,South"));
    inDialog(
        "Import into",
        () -> ImportWizard.open(session()),
        () -> {
          click("Last DEMAND");
          click("Next >");
          await(find(Button.class, "Next >")::isEnabled);
          click("Next >");
          assertEquals(
              List.of("Conflict", "Conflict", "Removed", "Added"),
              column("Changes in the file", "What", 10).subList(0, 4));
          click("Switch this conflict");
          await(find(Button.class, "Finish")::isEnabled);
          click("Finish");
        });
    settle();
    assertEquals(List.of("West", "East", "South"), column("DEMAND", "ward", 3));
    assertEquals(List.of("Oak", "Elm", ""), column("DEMAND", "Name", 3));
    assertEquals(List.of("2", "2", ""), column("DEMAND", "Facilities per point", 3));
    assertEquals(DistanceKind.MANHATTAN, session().scenario().getDistance());
    session().document().undo();
    settle();
    type("Filter", "pupils>95");
    assertEquals(List.of("Elm"), column("DEMAND", "Name", 1));
    assertEquals("c", session().study().getDemand().get(2).getId());
  }
}
