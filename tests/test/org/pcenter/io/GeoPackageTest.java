package org.pcenter.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pcenter.io.Samples.binary;
import static org.pcenter.io.Samples.open;
import static org.pcenter.io.Samples.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pcenter.io.table.ChoiceNeededException;
import org.pcenter.io.table.RowSource;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;
import org.sqlite.SQLiteConfig;

class GeoPackageTest extends Scratch {

  private static final String POINT = binary(1, 1.0, 2.0);

  private Path geoPackage(String... statements) throws SQLException {
    return Samples.geoPackage(folder.resolve("a b%.gpkg"), statements);
  }

  @Test
  void featuresHaveTheirPositionsInTheDeclaredSystem() throws SQLException {
    Path file =
        geoPackage(
            Samples.layer(
                "a",
                "GEOMETRY",
                binary(3001, 1.0, 2.0, 8.0, 9.0),
                binary(2004, 1, binary(2001, 3.0, 4.0, 9.0)),
                binary(3, 1, 4, 0.0, 0.0, 6.0, 0.0, 0.0, 3.0, 0.0, 0.0)));
    assertThat(places(read(file))).containsExactly("g0 1.0 2.0", "g1 3.0 4.0", "g2 2.0 1.0");
    assertThat(open(file, null).coordinateSystem()).contains("EPSG:27700");
  }

  @Test
  void aHalfDiscHasItsCentroid() throws SQLException {
    String outline =
        binary(
            9, 2, binary(8, 3, -3.0, 0.0, 0.0, 3.0, 3.0, 0.0), binary(2, 2, 3.0, 0.0, -3.0, 0.0));
    Path file =
        geoPackage(Samples.layer("a", "MULTISURFACE", binary(12, 1, binary(10, 1, outline))));
    DemandPoint centroid = read(file).getDemand().get(0);
    assertThat(centroid.getX()).isCloseTo(0, within(1e-9));
    assertThat(centroid.getY()).isCloseTo(4 / Math.PI, within(1e-3));
  }

  @Test
  void aFeatureWithNoGeometryIsABadRow() throws SQLException {
    Path file =
        geoPackage(
            Samples.layer("a", "POINT", POINT),
            "INSERT INTO a VALUES (2, NULL, 'b'), (3, x'4750001000000007', 'c'), (4, x'47', 'd')");
    Run.of("solve", file, "-p 1")
        .refused(
            "feature 2: it has no geometry",
            "feature 3: it has no geometry",
            "feature 4: its coordinates");
  }

  @Test
  void severalLayersNeedAChoice() throws SQLException, IOException {
    Path file =
        geoPackage(
            Samples.layer("homes", "POINT", POINT),
            Samples.layer("fire stations", "POINT", binary(1, 3.0, 4.0)),
            "INSERT INTO gpkg_contents VALUES ('times', 'attributes')",
            "CREATE TABLE times (fid INTEGER PRIMARY KEY, id, s); INSERT INTO times VALUES (1, 7,"
                + " 2.5)");
    assertThatThrownBy(() -> open(file, null))
        .hasMessageContaining("--layer NAME")
        .isInstanceOfSatisfying(
            ChoiceNeededException.class,
            e -> assertThat(e.choices()).containsExactly("homes", "fire stations", "times"));
    assertThat(rows(open(file, "Fire Stations"))).containsExactly("1:3.0|4.0|1|g0");
    assertThat(rows(open(file, "times"))).containsExactly("1:7|2.5");
  }

  @Test
  void linesAndEmptyLayersAreNotMeant() throws SQLException {
    RowSource source =
        open(
            geoPackage(
                Samples.layer("roads", "LINESTRING", binary(2, 2, 0.0, 0.0, 1.0, 1.0)),
                Samples.layer("new", "POINT"),
                Samples.layer("homes", "POINT", POINT)),
            null);
    assertThat(source.sheet()).contains("homes");
    assertThat(source.warnings()).singleElement().asString().contains("layer roads");
  }

  @Test
  void changesInTheLogAreReadAndTheFolderIsLeftAlone() throws SQLException, IOException {
    Path file = geoPackage(Samples.layer("a", "POINT", POINT), "PRAGMA journal_mode = WAL");
    try (Connection editor = new SQLiteConfig().createConnection("jdbc:sqlite:" + file);
        Statement statement = editor.createStatement()) {
      statement.executeUpdate("UPDATE a SET id = 'saved'");
      assertThat(places(read(file))).containsExactly("saved 1.0 2.0");
    }
    assertThat(places(read(file))).containsExactly("saved 1.0 2.0");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(file);
    }
  }

  @Test
  void aCutFileAndAnotherDatabaseAreRefused() throws SQLException, IOException {
    Path file = geoPackage("DROP TABLE gpkg_contents");
    Run.of("solve", file, "-p 1").refused("not a GeoPackage");
    Run.of("solve", file("b.gpkg", Arrays.copyOf(Files.readAllBytes(file), 700)), "-p 1")
        .refused("damaged or cut short");
  }
}
