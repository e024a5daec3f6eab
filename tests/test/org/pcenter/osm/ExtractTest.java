package org.pcenter.osm;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Scratch;

class ExtractTest extends Scratch {
  private static final String STATION = "amenity=fire_station";

  private static OsmText village() {
    return new OsmText()
        .square(1, 0, 0, 20, "building=yes", STATION)
        .node(2, 3, 3, STATION, "name=Süd")
        .square(3, 500, 0, 100, STATION, "name=East")
        .square(4, 530, 30, 10, "building=yes", STATION)
        .node(5, 500, 65, STATION)
        .node(6, 500, -65, STATION, "name=Neighbour")
        .node(7, 1000, 0, "amenity=police;fire_station")
        .square(8, 2000, 0, 20, "building=no")
        .node(91, 3000, 0)
        .node(92, 3100, 0)
        .node(93, 3100, 100)
        .node(94, 3000, 100)
        .way(21, "91 92 93")
        .way(22, "91 94 93")
        .relation(1, "way/21/outer way/22/outer", "type=multipolygon", "building=school");
  }

  private static List<TaggedPlaces.Place> places(Path file, String tag) {
    return TaggedPlaces.of(
            Extract.open(file, Cancellation.NEVER), new TagFilter(tag), Cancellation.NEVER)
        .places();
  }

  private static void refused(Path file, String... words) {
    assertThat(Extract.isExtract(file)).as("%s is taken for an extract", file).isTrue();
    assertThatThrownBy(() -> Extract.open(file, Cancellation.NEVER).verified(Cancellation.NEVER))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(file.toString())
        .hasMessageContainingAll(words);
  }

  private static byte[] gzipped(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @Test
  void aStationThatIsMappedTwiceCountsOnceAtItsBuilding() {
    List<TaggedPlaces.Place> stations = places(village().write(folder.resolve("a.osm")), STATION);
    assertThat(stations.stream().map(place -> place.id() + " " + place.name()))
        .containsExactlyInAnyOrder("way/1 Süd", "way/4 East", "node/6 Neighbour", "node/7 ");
    Point east =
        stations.stream()
            .filter(place -> place.name().equals("East"))
            .findFirst()
            .orElseThrow()
            .position();
    assertThat(Metric.GREAT_CIRCLE.distance(east, OsmText.at(530, 30))).isLessThan(1e-4);
  }

  @Test
  void buildingsAreTheSameInAnyOrderAndEncoding() throws IOException {
    List<TaggedPlaces.Place> buildings =
        places(village().write(folder.resolve("a.osm")), "building");
    assertThat(buildings.stream().map(TaggedPlaces.Place::id))
        .containsExactly("way/1", "way/4", "relation/1");
    assertThat(Metric.GREAT_CIRCLE.distance(buildings.get(2).position(), OsmText.at(3050, 50)))
        .isLessThan(1e-4);
    for (int seed = 0; seed < 5; seed++) {
      String text = village().shuffled(new Random(seed)).toString();
      for (Path file :
          List.of(
              file(seed + "packed", gzipped(text.getBytes(UTF_8))),
              file(seed + "marked.txt", "\ufeff" + text),
              file(seed + "wide.xml", text.replace("UTF-8", "UTF-16").getBytes(UTF_16)))) {
        assertThat(Extract.isExtract(file)).isTrue();
        assertThat(places(file, "building")).isEqualTo(buildings);
        assertThat(Extract.open(file, Cancellation.NEVER).date())
            .contains(LocalDate.of(2024, 5, 6));
      }
    }
  }

  @Test
  void whatAnEditorHasDeletedIsGone() {
    Path file =
        file(
            "a.osm",
            village()
                .toString()
                .replace("<way id='4'", "<way action='delete' id='4'")
                .replace("<way id='1'", "<way visible='false' id='1'"));
    assertThat(places(file, "building").stream().map(TaggedPlaces.Place::id))
        .containsExactly("relation/1");
  }

  @Test
  void wrongFilesAreRefusedWithTheirCause() throws IOException {
    String text = village().toString();
    byte[] packed = gzipped(text.getBytes(UTF_8));
    refused(file("empty.osm.pbf", ""), "it is empty");
    refused(file("page.osm.pbf", "<!DOCTYPE html><html>Not found</html>"), "web page");
    refused(file("bare.osm", "<osm version='0.6'/>"), "no map data");
    refused(file("cut.osm", text.substring(0, text.length() / 2)), "line ", "cut short");
    refused(file("cut.osm.gz", Arrays.copyOf(packed, packed.length - 20)), "cut short");
    refused(file("a.osm.bz2", "BZh91AY"), "bzip2");
    refused(file("change.osm", "<osmChange version='0.6'/>"), "changes");
    refused(
        file("late.osm", text.replace("</osm>", "<remark>runtime error: timed out</remark></osm>")),
        "stopped early",
        "timed out");
    refused(
        file("comma.osm", text.replaceFirst("lon='(\\d+)\\.", "lon='$1,")),
        "line 3",
        "not a number");
    refused(file("pole.osm", "<osm><node id='1' lat='91' lon='0'/></osm>"), "node 1", "latitude");
    refused(file("entity.osm", "<!DOCTYPE osm [<!ENTITY a 'b'>]><osm/>"), "DOCTYPE");
  }

  @Test
  void aTableWithTheWrongEndingIsStillATable() {
    assertThat(Extract.isExtract(file("points.osm", KITE))).isFalse();
  }

  @Test
  void aFileAboveTheLimitIsRefusedUnread() throws IOException {
    Path file = village().write(folder.resolve("planet.osm"));
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Extract.MOST_BYTES + 1);
    }
    refused(file, "the limit is 1,500");
  }

  @Test
  void aPbfFileIsRefusedWhereverItsWaysAreCutOrDamaged() throws IOException {
    byte[] whole = Files.readAllBytes(Checkout.shared("data/osm/andorra.osm.pbf"));
    List<Integer> blockEnds = new ArrayList<>();
    for (int at = 0; at < whole.length; ) {
      int header = ByteBuffer.wrap(whole, at, 4).getInt();
      at +=
          4
              + header
              + Fileformat.BlobHeader.parseFrom(ByteBuffer.wrap(whole, at + 4, header))
                  .getDatasize();
      blockEnds.add(at);
    }
    for (int length :
        List.of(
            blockEnds.get(2),
            blockEnds.get(2) + 2,
            blockEnds.get(2) + 9,
            whole.length / 2,
            whole.length - 1)) {
      refused(file(length + ".osm.pbf", Arrays.copyOf(whole, length)), "cut short");
    }
    whole[whole.length / 2] ^= 1;
    refused(file("flipped.osm.pbf", whole), "damaged");
  }

  @Test
  void aPositionIsToldByItsStreetAndVillage() {
    Path file =
        new OsmText()
            .node(1, 0, 0)
            .node(2, 1000, 0)
            .way(1, "1 2", "highway=residential", "name=Mill Road")
            .node(3, 0, 500, "place=village", "name=Reedham")
            .write(folder.resolve("a.osm"));
    Gazetteer names = Gazetteer.of(Extract.open(file, Cancellation.NEVER), Cancellation.NEVER);
    assertThat(names.describe(OsmText.at(500, 20))).contains("on Mill Road, near Reedham");
    assertThat(names.describe(OsmText.at(500, 900))).contains("near Reedham");
    assertThat(names.describe(OsmText.at(9000, 0))).isEmpty();
  }
}
