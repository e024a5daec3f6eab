package org.pcenter.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.io.internal.crs.CoordinateSystem;
import org.pcenter.testing.Checkout;

/** A sample of {@code releng/compare-coordinates}: each projection, unit and kind of datum. */
class GdalAgreementTest {
  private static final String CODES =
      """
      EPSG:31467 EPSG:28992 EPSG:2056 EPSG:3826 EPSG:4547 EPSG:5514 EPSG:31370 EPSG:29903 EPSG:27572
      EPSG:23030 EPSG:2053 EPSG:3994 EPSG:5513 EPSG:5880 EPSG:27700 EPSG:7405 EPSG:4267 EPSG:4301
      EPSG:4807 EPSG:4230 EPSG:26729 EPSG:2263 EPSG:2222 EPSG:3035 EPSG:5070 EPSG:3857 EPSG:3031
      EPSG:32661 EPSG:3375 EPSG:27200 EPSG:3068 EPSG:31281 EPSG:2100 EPSG:28406 EPSG:6933
      ESRI:102718 ESRI:102003 ESRI:54008 ESRI:54009 ESRI:54030
      """;

  /** The texts of one system, and its points as x, y, longitude and latitude. */
  private record Answer(Map<String, String> texts, List<List<Double>> points) {}

  @Test
  void everyFormOfASystemAgreesWithGdal() throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("/usr/bin/python3", "-B"));
    command.add(Checkout.ROOT.resolve("releng/coordinates/oracle.py").toString());
    List<String> codes = List.of(CODES.strip().split("\\s+", -1));
    command.addAll(codes);
    Process gdal =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String json = new String(gdal.getInputStream().readAllBytes(), UTF_8);
    assertThat(gdal.waitFor()).isZero();
    Answer[] answers = new Gson().fromJson(json, Answer[].class);
    assertThat(answers).hasSameSizeAs(codes);
    for (Answer answer : answers) {
      assertThat(answer.points()).as(answer.texts().get("code")).isNotEmpty();
      assertThat(answer.texts()).containsKeys("prj", "wkt2");
      answer.texts().values().forEach(text -> compare(text, answer.points()));
    }
  }

  private static void compare(String text, List<List<Double>> points) {
    CoordinateSystem system = CoordinateSystem.declared(text, "sample");
    assertThat(system.isKnown()).as(text).isTrue();
    for (List<Double> point : points) {
      Point right = new Point(point.get(2), point.get(3));
      Point back = CoordinateSystem.LON_LAT.to(system).apply(right);
      for (Point own : List.of(new Point(point.get(0), point.get(1)), back)) {
        Point found = system.to(CoordinateSystem.LON_LAT).apply(own);
        assertThat(1000 * Metric.GREAT_CIRCLE.distance(found, right)).as(text).isLessThan(20);
      }
    }
  }
}
