package org.pcenter.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;
import org.pcenter.map.base.TileServer;
import org.pcenter.model.Studies;
import org.pcenter.planning.analysis.Review;
import org.pcenter.testing.Run;
import org.sqlite.SQLiteConfig;

class TilesTest extends Maps {
  /** A corner of four tiles at every zoom from 3 on. */
  private static final Point CORNER = new Point(45, 40.979898);

  private final List<String> asked = new CopyOnWriteArrayList<>();
  private HttpServer server;
  private volatile int status = 200;

  @AfterEach
  void stopServer() {
    if (server != null) {
      server.stop(0);
    }
  }

  private Path points() {
    return file("points.csv", "id,lon,lat\na,44.98,40.96\nb,45.02,41\n");
  }

  /** Tiles are dark to the north-west of the corner, and white elsewhere. */
  private static byte[] tile(int zoom, int column, int row) throws IOException {
    BufferedImage tile = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = tile.createGraphics();
    pen.setColor(8L * column < 5L << zoom && 8L * row < 3L << zoom ? Color.BLACK : Color.WHITE);
    pen.fillRect(0, 0, 64, 64);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(tile, "png", bytes);
    return bytes.toByteArray();
  }

  private static void assertInPlace(MapImage image) {
    assertThat(
            Stream.of(new Point(-1, 1), new Point(1, 1), new Point(-1, -1), new Point(1, -1))
                .map(
                    side ->
                        colourAt(
                            image,
                            new Point(
                                CORNER.x() + side.x() * 0.0004, CORNER.y() + side.y() * 0.0003))))
        .containsExactly(0x7f7f7f, 0xffffff, 0xffffff, 0xffffff);
  }

  private Path mbTiles(byte[] instead) throws SQLException, IOException {
    Path file = folder.resolve("my tiles.mbtiles");
    Files.deleteIfExists(file);
    try (Connection database = new SQLiteConfig().createConnection("jdbc:sqlite:" + file);
        Statement sql = database.createStatement()) {
      sql.execute("CREATE TABLE metadata (name, value)");
      sql.execute(
          "INSERT INTO metadata VALUES ('attribution', '<a href=\"x\">&copy; Made-up Survey</a>')");
      sql.execute("CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data)");
      try (PreparedStatement insert =
          database.prepareStatement("INSERT INTO tiles VALUES (10, ?, 1023 - ?, ?)")) {
        for (int k = 0; k < 4; k++) {
          insert.setInt(1, 639 + k % 2);
          insert.setInt(2, 383 + k / 2);
          insert.setBytes(3, instead.length > 0 ? instead : tile(10, 639 + k % 2, 383 + k / 2));
          insert.execute();
        }
      }
    }
    return Files.move(
        file, folder.resolve("100% #1 why? now!.mbtiles"), StandardCopyOption.REPLACE_EXISTING);
  }

  private String serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String[] path = exchange.getRequestURI().getPath().split("/");
          asked.add(
              exchange.getRequestURI().getPath()
                  + " "
                  + exchange.getRequestHeaders().getFirst("User-Agent"));
          byte[] tile =
              tile(Integer.parseInt(path[1]), Integer.parseInt(path[2]), Integer.parseInt(path[3]));
          exchange.getResponseHeaders().add("Location", "/0/0/0");
          exchange.getResponseHeaders().add("Connection", "close");
          exchange.sendResponseHeaders(status, tile.length);
          exchange.getResponseBody().write(tile);
          exchange.close();
        });
    server.start();
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/{z}/{x}/{y}";
  }

  private MapImage served(Review review, String address) {
    return MapImage.of(
        review,
        MapChoices.of(MapTheme.TIMES),
        Optional.of(new TileServer(address, "", folder.resolve("cache"))),
        800,
        600,
        Cancellation.NEVER);
  }

  @Test
  void aStudyKeepsItsTileFileAndDoesWithoutIt() throws SQLException, IOException {
    Path tiles = mbTiles(new byte[0]);
    MapImage image = map(solved(points(), "-p 1 --tiles", tiles));
    assertInPlace(image);
    assertThat(image.painting().legend()).contains("© Made-up Survey");
    assertThat(image.notes()).isEmpty();
    assertThat(
            map(solved(file("far.csv", "lon,lat\n9,47\n9.1,47.1\n"), "-p 1 --tiles", tiles))
                .notes())
        .containsExactly("100% #1 why? now!.mbtiles has no tiles for this area at this scale.");
    Files.delete(tiles);
    assertThat(map(saved()).notes()).singleElement().asString().contains("there is no such file");
  }

  @Test
  void wrongTileFilesAreRefused() throws SQLException, IOException {
    BiConsumer<Path, String> refused =
        (tiles, words) ->
            Run.of("solve", points(), "-p 1 --tiles", tiles).refused(tiles.toString(), words);
    refused.accept(mbTiles(new byte[] {0x1f, (byte) 0x8b, 8, 0}), "vector tiles");
    refused.accept(mbTiles(Arrays.copyOf(tile(0, 0, 0), 50)), "damaged tile");
    refused.accept(
        file("cut.mbtiles", Arrays.copyOf(Files.readAllBytes(mbTiles(new byte[0])), 5000)),
        "damaged or cut short");
    refused.accept(file("text.mbtiles", "Not found"), "not an MBTiles file");
    Path tiles = mbTiles(new byte[0]);
    Run.of("solve", file("kite.csv", KITE), "-p 1 --tiles", tiles)
        .refused("longitude and latitude");
    Run.of("solve", points(), "-p 1 --tiles", tiles, "--csv", tiles).refused("named twice");
  }

  @Test
  void aServerIsAskedOnceAWeekForTheTilesInView() throws IOException {
    Review review = solved(points(), "-p 1");
    String address = serve();
    MapImage image = served(review, address);
    assertInPlace(image);
    assertThat(image.painting().legend())
        .contains("Tiles from 127.0.0.1, © OpenStreetMap contributors");
    // The view spans about 0.07 by 0.05 degrees about the corner, and a tile at this zoom 0.022 by
    // 0.017.
    assertThat(asked)
        .hasSize(16)
        .doesNotHaveDuplicates()
        .allMatch(request -> request.matches("/14/102(3[89]|4[01])/614[2-5] PCenterWorkbench/.*"));
    assertInPlace(served(review, address));
    assertThat(asked).hasSize(16);
    try (Stream<Path> cache = Files.walk(folder.resolve("cache"))) {
      for (Path tile : cache.toList()) {
        Files.setLastModifiedTime(tile, FileTime.from(Instant.now().minus(Duration.ofDays(8))));
      }
    }
    status = 503;
    assertInPlace(served(review, address));
    assertThat(asked).hasSize(17);
  }

  @ParameterizedTest
  @ValueSource(ints = {302, 429})
  void aServerThatRefusesIsLeftAlone(int answer) throws IOException {
    status = answer;
    MapImage image = served(solved(points(), "-p 1"), serve());
    assertThat(image.notes()).singleElement().asString().contains("HTTP " + answer);
    assertThat(asked).hasSize(1);
  }

  @Test
  void aStudyCannotSwitchAServerOn() throws IOException {
    Review review = solved(points(), "-p 1");
    Studies.of(review.scenario()).setTiles(serve());
    assertThat(map(review).notes()).singleElement().asString().contains("cannot be read");
    assertThat(asked).isEmpty();
  }

  @Test
  void anAddressNeedsHttpsAndItsThreeNumbers() {
    assertThatThrownBy(() -> TileServer.hostOf("http://tiles.invalid/{z}/{x}/{y}"))
        .hasMessageContaining("https://");
    assertThatThrownBy(() -> TileServer.hostOf("file:///{z}/{x}/{y}"))
        .hasMessageContaining("https://");
    assertThatThrownBy(() -> TileServer.hostOf("https://localhost/map.png"))
        .hasMessageContaining("{z}, {x} and {y}");
  }
}
