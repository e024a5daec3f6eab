package org.pcenter.io.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Point;
import org.pcenter.io.internal.crs.CoordinateSystem;
import org.pcenter.model.AtomicFile;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;

/** Writes a plan as GeoJSON points: the facilities, then the demand with its assignments. */
public final class GeoJsonExport {
  private final JsonWriter json;
  private final UnaryOperator<Point> toOutput;

  private GeoJsonExport(JsonWriter json, UnaryOperator<Point> toOutput) {
    this.json = json;
    this.toOutput = toOutput;
  }

  /** Returns why a study's GeoJSON will not be in WGS 84, as RFC 7946 demands, and the cure. */
  public static Optional<String> warning(Study study) {
    CoordinateSystem system = CoordinateSystem.of(study);
    if (system.isKnown() || study.getDemand().stream().allMatch(place -> place.getX() == null)) {
      return Optional.empty();
    }
    if (system.equals(CoordinateSystem.UNKNOWN)) {
      return Optional.of(
          "The GeoJSON holds plain x and y, not WGS 84 longitude and latitude, so maps will"
              + " misplace it. Say which coordinate system the points are in (--crs EPSG:CODE).");
    }
    return Optional.of(
        "The GeoJSON is not in WGS 84, because "
            + system.fault()
            + (system.degrees().isPresent()
                ? ". Its points may be hundreds of metres off. "
                : ". It holds plain x and y. ")
            + CoordinateSystem.CURE);
  }

  /**
   * Writes WGS 84 longitude and latitude, unless there is a {@link #warning}. A place without
   * coordinates has a null geometry.
   *
   * @param names that of each of the plan's facilities, by its number
   */
  public static void write(
      CheckedPlan plan, Scenario scenario, IntFunction<String> names, Path file) {
    CoordinateSystem system = CoordinateSystem.of(Studies.of(scenario));
    UnaryOperator<Point> toOutput = system.to(system.degrees().orElse(system));
    AtomicFile.write(
        file,
        out -> {
          JsonWriter json = new JsonWriter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)));
          json.beginObject().name("type").value("FeatureCollection");
          if (system.degrees().isEmpty() && system.isCode()) {
            // GIS programs still read this member of the older GeoJSON, and may know the code.
            json.name("crs").beginObject().name("type").value("name").name("properties");
            json.beginObject().name("name").value(system.definition()).endObject().endObject();
          }
          json.name("features").beginArray();
          GeoJsonExport export = new GeoJsonExport(json, toOutput);
          export.facilities(plan, TextColumns.ofFacilities(plan, scenario, names));
          export.demand(plan, Studies.unit(scenario), TextColumns.ofDemand(Studies.of(scenario)));
          json.endArray().endObject().flush();
        });
  }

  private void facilities(CheckedPlan plan, TextColumns<Integer> texts) throws IOException {
    for (int k = 0; k < plan.facilities().size(); k++) {
      OpenFacility facility = plan.facilities().get(k);
      begin(facility.location(), "facility", facility.id());
      json.name("existing")
          .value(facility.existing())
          .name("site")
          .value(facility.site() == null ? null : facility.site().id());
      end(texts, k);
    }
  }

  private void demand(CheckedPlan plan, String unit, TextColumns<String> texts) throws IOException {
    for (int i = 0; i < plan.problem().demand().size(); i++) {
      DemandPoint point = plan.problem().demand().get(i);
      begin(point.location(), "demand", point.id());
      json.name("alpha")
          .value(point.alpha())
          .name("weight")
          .value(point.weight())
          .name("unit")
          .value(unit);
      if (plan.problem().objective().allowsUnserved()) {
        json.name("outside").value(plan.isOutside(i));
      }
      for (int rank = 0; rank < plan.assignedCount(i); rank++) {
        json.name("facility_" + (rank + 1))
            .value(plan.facilities().get(plan.assignedFacility(i, rank)).id());
        json.name("distance_" + (rank + 1)).value(plan.assignedDistance(i, rank));
      }
      end(texts, point.id());
    }
  }

  private <T> void end(TextColumns<T> texts, T row) throws IOException {
    Iterator<String> values = texts.values(row).iterator();
    for (String heading : texts.headings()) {
      json.name(heading).value(values.next());
    }
    json.endObject().endObject();
  }

  private void begin(Point location, String kind, String id) throws IOException {
    Point position = location == null ? null : toOutput.apply(location);
    json.beginObject().name("type").value("Feature").name("geometry");
    if (position == null) {
      json.nullValue();
    } else {
      json.beginObject()
          .name("type")
          .value("Point")
          .name("coordinates")
          .beginArray()
          .value(position.x())
          .value(position.y())
          .endArray()
          .endObject();
    }
    json.name("properties").beginObject().name("kind").value(kind).name("id").value(id);
  }
}
