package org.pcenter.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Run;

/** A quick sample of the published values and the real files; the benchmark runs the rest. */
class ReferenceValuesTest {
  private static Path real(String name) {
    return Checkout.shared("data/real/" + name);
  }

  @ParameterizedTest
  @CsvSource({
    "orlib/pmed1.txt,,127",
    "orlib/pmed40.txt,,13",
    "tsplib/kroA200.tsp,-p 10,598.819672",
    "tsplib/u1060.tsp,-p 20 --distance rounded,1581",
    "tsplib/att48.tsp,-p 20 --alpha 2 --sites anywhere,820.451857",
    "tsplib/eil101.tsp,-p 30 --alpha 2 --sites anywhere,9.219544"
  })
  void autoProvesThePublishedOptimum(String file, String options, double radius) {
    assertThat(
            Run.of(
                    "solve",
                    Checkout.shared("data/" + file),
                    options == null ? "" : options,
                    "--json")
                .optimum())
        .isCloseTo(radius, within(1e-6));
  }

  @Test
  void aSweepOfPr439GivesTable8OfCallaghanSalhiAndBrimberg() {
    double[] published = {
      1716.510, 1029.715, 739.193, 580.005, 468.542, 2752.639, 1716.510, 1271.830, 1008.170,
      874.271, 3989.302, 2347.505, 1716.510, 1407.624, 1226.020
    };
    List<JsonObject> steps =
        Run.of(
                "sweep",
                Checkout.shared("data/tsplib/pr439.tsp"),
                "-p 10..50:10 --alpha 1,2,3 --sites anywhere --json")
            .jsonArray();
    assertThat(steps).allMatch(step -> step.get("status").getAsString().equals("optimal"));
    assertThat(steps.stream().mapToDouble(step -> step.get("radius").getAsDouble()).toArray())
        .containsExactly(published, within(1e-3));
  }

  @Test
  void sanFranciscosRoadMatrixGivesEveryOptimum() throws IOException {
    double[] expected =
        Files.readAllLines(Checkout.shared("reference/san-francisco.csv")).stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",")[1]))
            .toArray();
    for (String demand :
        List.of("SF_demand_205_centroid_uniform_weight.csv", "SF_tract_centroid_205.shp")) {
      List<JsonObject> steps =
          Run.of(
                  "sweep",
                  real("san-francisco/" + demand),
                  "--sites",
                  real("san-francisco/SF_store_site_16_longlat.csv"),
                  "--matrix",
                  real(
                      "san-francisco/SF_network_distance_candidateStore_16_censusTract_205_new.csv"),
                  "-p 1..8 --json")
              .succeeded()
              .jsonArray();
      assertThat(steps.stream().mapToDouble(step -> step.get("radius").getAsDouble()).toArray())
          .containsExactly(expected, within(1e-4));
    }
  }

  @Test
  void traffordIsSolvedAnywhereBesideItsFireStations() {
    Run run =
        Run.of(
            "solve",
            real("greater-manchester/trafford_postcodes.csv"),
            "--existing",
            real("greater-manchester/trafford_fire_stations.geojson"),
            "-p 5 --alpha 2 --sites anywhere --json");
    assertThat(run.optimum())
        .isLessThan(run.json().getAsJsonObject("today").get("radius").getAsDouble());
    assertThat(run.objects("assignments")).hasSize(11_264);
  }

  @Test
  void yorkAndTheClinicsLoadAsTheyAre() {
    Run york =
        Run.of(
                "solve",
                real("york/york_crime_subset_591_longlat.csv"),
                "--sites",
                real("york/york_facility_subset_1821_longlat.csv"),
                "-p 5 --json")
            .succeeded();
    assertThat(york.objects("assignments")).hasSize(591);
    assertThat(york.err()).contains("1,821 sites", "lon = long, lat = lat");
    Run clinics =
        Run.of(
                "solve",
                real("nhs-teaching/sh_demand.csv"),
                "--matrix",
                real("nhs-teaching/clinic_car_travel_time.csv"),
                "-p 3 --json")
            .succeeded();
    assertThat(clinics.objects("assignments")).hasSize(278);
    assertThat(clinics.err()).contains("id = sector");
  }
}
