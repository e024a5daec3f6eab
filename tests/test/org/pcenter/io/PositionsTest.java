package org.pcenter.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Study;
import org.pcenter.testing.Advice;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** Coordinates as agencies write them. */
class PositionsTest extends Scratch {
  private static final double[][] TOWNS = {{-3.5, 40.25}, {-3.75, 40.5}, {-4.125, 41.75}};

  private static void assertTowns(Study study) {
    assertThat(study.isGeographic()).isTrue();
    assertThat(
            study.getDemand().stream()
                .flatMapToDouble(place -> DoubleStream.of(place.getX(), place.getY()))
                .toArray())
        .containsExactly(
            Arrays.stream(TOWNS).flatMapToDouble(Arrays::stream).toArray(), within(1e-9));
  }

  /** Writes the towns, with LON and LAT in a pattern standing for their numbers. */
  private Path towns(String header, String pattern) {
    return file(
        "towns.tsv",
        header
            + "\n"
            + IntStream.range(0, TOWNS.length)
                .mapToObj(
                    k ->
                        "t"
                            + k
                            + "\t"
                            + pattern
                                .replace("LON", "" + TOWNS[k][0])
                                .replace("LAT", "" + TOWNS[k][1])
                            + "\n")
                .collect(Collectors.joining()));
  }

  @ParameterizedTest
  @CsvSource({
    "Längengrad,Breitengrad",
    "geogr. Länge,geogr. Breite",
    "LONGITUD,LATITUD",
    "Longitudine,Latitudine",
    "lengtegraad,breedtegraad",
    "Długość geograficzna,Szerokość geograficzna",
    "Долгота,Широта",
    "経度,緯度",
    "所在地_经度,所在地_纬度",
    "경도,위도",
    "خط الطول,خط العرض",
    "INTPTLON20,INTPTLAT20",
    "INTPTLONG,INTPTLAT",
    "stop_lon,stop_lat",
    "decimalLongitude,decimalLatitude",
    "LONGITUDE83,LATITUDE83",
    "Longitude E,Latitude N",
    "X_WGS84,Y_WGS84",
    "LongDD,LatDD"
  })
  void longitudeAndLatitudeAreFoundByName(String lon, String lat) {
    assertTowns(read(towns("id\t" + lat + "\t" + lon, "LAT\tLON")));
  }

  @ParameterizedTest
  @CsvSource({
    "Rechtswert,Hochwert",
    "UTM_E,UTM_N",
    "X_COORD_BNG,Y_COORD_BNG",
    "XKoord,YKoord",
    "CentroidX,CentroidY",
    "Site easting,Site northing"
  })
  void gridCoordinatesAreFoundByName(String x, String y) {
    assertThat(places(read(file("a.csv", "id," + y + "," + x + "\na,5000,400\n"))))
        .containsExactly("a 400.0 5000.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LatLng|LAT,LON",
        "lon_lat|[LON, LAT]",
        "Geo Point|LAT, LON",
        "lat/long|LAT/LON",
        "the_geom|POINT (LON LAT)",
        "wkt|Point Z(LON LAT 5)",
        "geom|SRID=4326;POINT(LON LAT)",
        "Address|12 Mill Lane, Ash 10115 POINT (LON LAT)",
        "lat, lon|12 Mill Lane, 10115 (LAT, LON)",
        "where|geo:LAT,LON",
        "where|{'longitude': 'LON', 'latitude': 'LAT'}",
        "shape|MULTIPOINT ((LON LAT))"
      })
  void aPairIsReadWhereItsOrderShows(String name, String pattern) {
    assertTowns(read(towns("id\t" + name, pattern)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"LAT,LON", "LAT LON", "LAT;LON", "(LAT, LON)", "5 High St, Ash 10115, LAT, LON"})
  void aPairInDoubtIsAskedAboutAndTheAnswerReadsIt(String pattern) {
    Path file = towns("id\tposition", pattern);
    List<String> ways = Advice.of(Run.of("solve", file, "-p 1"));
    assertThat(ways).containsExactly("--column lat-lon=position", "--column lon-lat=position");
    Path saved = folder.resolve("a.pcenter");
    Run.of("solve", file, "-p 1 --save", saved, ways.get(0)).succeeded();
    assertTowns(StudyFile.load(saved));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "3°30′00″W|40°15′N",
        "W 3 30 00|N 40 15 00",
        "-3:30:00|40:15:00",
        "3d30m0s W|40d15m0s N",
        "3.5W|40.25 N",
        "3º 30,0' W|40º 15,0' N",
        "0033000W|401500N",
        "-3.5°|+40.25°",
        "3°29'60\" W|40°15'00'' N"
      })
  void anglesAreReadApartAndTogether(String lon, String lat) {
    assertThat(places(read(file("a.tsv", "id\tlon\tlat\na\t" + lon + "\t" + lat + "\n"))))
        .containsExactly("a -3.5 40.25");
    if (lat.contains("N")) {
      assertThat(places(read(file("b.tsv", "id\tgps\na\t" + lat + " " + lon + "\n"))))
          .containsExactly("a -3.5 40.25");
    }
  }

  @Test
  void anAngleBelowOneDegreeKeepsItsSignAndOneInSeveralColumnsIsWhole() {
    assertThat(places(read(file("a.csv", "id,x,y\na,-0°30',51°30'\n"))))
        .containsExactly("a -0.5 51.5");
    assertThat(
            places(
                read(
                    file(
                        "b.csv",
                        "id,LAT_DEG,LAT_MIN,LAT_SEC,LON_DEG,LON_MIN,LON_SEC,LON_DIR\n"
                            + "a,40,15,0,3,30,0,W\n"))))
        .containsExactly("a -3.5 40.25");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "7°61'E|more than 59",
        "7°30'O|write E or W",
        "-7°30'E|contradict",
        "7°30'N|is a latitude"
      })
  void aFaultyAngleIsNamed(String lon, String cause) {
    Run.of("solve", file("a.csv", "id,lon,lat\na,7,50\nb," + lon + ",50\n"), "-p 1")
        .refused("row 3, column lon", cause);
  }

  @Test
  void aGridPairIsNeverOneNumberNorEvidenceOfADecimalComma() {
    Path file =
        file("a.csv", "id,grid,weight\na,\"400000,300000\",1.000\nb,\"403000,304000\",1.000\n");
    assertThat(Advice.of(Run.of("solve", file, "-p 1"))).containsExactly("--column x-y=grid");
    for (String roles : List.of("--column x-y=grid", "--column x=grid --column y=grid")) {
      assertThat(Run.of("solve", file, "-p 1 --json", roles).optimum()).isEqualTo(5000);
    }
  }

  @Test
  void aShapeInACellStandsForItsCentroid() {
    assertThat(
            places(
                read(
                    file(
                        "a.csv",
                        "id,wkt\na,\"POLYGON ((1000 0, 1400 0, 1400 200, 1000 200, 1000 0))\"\n"))))
        .containsExactly("a 1200.0 100.0");
  }

  @Test
  void twoPairsOfColumnsAreAskedAbout() {
    Path trips = towns("id\tstart_lng\tstart_lat\tend_lng\tend_lat", "LON\tLAT\t1\t1");
    assertThat(Advice.of(Run.of("solve", trips, "-p 1")))
        .containsExactly(
            "--column lon=start_lng --column lat=start_lat",
            "--column lon=end_lng --column lat=end_lat");
  }

  @Test
  void aLooseNameDoesNotDisturbACommandThatNeedsNoCoordinates() {
    Path demand = file("d.csv", "id,home_lat,home_lon\na,,\nb,50.1,7.2\n");
    assertThat(
            Run.of("solve", demand, "-p 1 --json --matrix", file("m.csv", "id,s\na,3\nb,4\n"))
                .optimum())
        .isEqualTo(4);
  }

  @Test
  void wellKnownTextWithTheLatitudeFirstIsTurnedOnRequest() {
    Path saved = folder.resolve("a.pcenter");
    Run.of("solve", towns("id\twkt", "POINT (LAT LON)"), "-p 1 --column lat-lon=wkt --save", saved)
        .succeeded();
    assertTowns(StudyFile.load(saved));
  }

  @Test
  void aBareGeometryIsAFeature() {
    assertThat(places(read(file("a.geojson", "{\"type\":\"Point\",\"coordinates\":[7.5,51]}"))))
        .containsExactly("1 7.5 51.0");
  }
}
