package org.pcenter.planning.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.Host;
import org.pcenter.model.study.LandArea;
import org.pcenter.model.study.MatrixRow;
import org.pcenter.model.study.NewFacility;
import org.pcenter.model.study.ObjectiveKind;
import org.pcenter.model.study.Outline;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyPackage.Literals;

/**
 * A fingerprint of all that decides a scenario's answer, apart from p and the default alpha, which
 * a result records itself. Saved studies hold it, so what goes into it must not change.
 */
public final class InputDigest {
  private static final int NUMBERS_A_WRITE = 1024;

  private final DataOutputStream out;

  private final Overrides overrides;

  private InputDigest(MessageDigest digest, Overrides overrides) {
    this.overrides = overrides;
    out =
        new DataOutputStream(
            new BufferedOutputStream(
                new DigestOutputStream(OutputStream.nullOutputStream(), digest)));
  }

  /** Returns a scenario's fingerprint. */
  public static String of(Scenario scenario) {
    return of(scenario, InputDigest::write);
  }

  /** Returns a fingerprint of what decides the routes from any one position to the demand. */
  public static String ofRoutes(Scenario scenario) {
    return of(scenario, InputDigest::routes);
  }

  private interface Content {
    void write(InputDigest digest, Scenario scenario) throws IOException;
  }

  private static String of(Scenario scenario, Content content) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      InputDigest writer = new InputDigest(digest, Overrides.of(scenario));
      content.write(writer, scenario);
      writer.out.flush();
      return HexFormat.of().formatHex(digest.digest(), 0, 16);
    } catch (NoSuchAlgorithmException | IOException e) {
      throw new IllegalStateException("Every JVM has SHA-256, and nothing is written", e);
    }
  }

  private void write(Scenario scenario) throws IOException {
    Study study = Studies.of(scenario);
    texts(
        List.of(
            scenario.getPlacement().getLiteral(),
            scenario.getDistance().getLiteral(),
            study.getTsplibType(),
            String.valueOf(study.isGeographic())));
    number(scenario.getMaxPerSite());
    number(scenario.getMinSeparation());
    number(scenario.getCapacity());
    out.writeInt(study.getDemand().size());
    for (DemandPoint point : study.getDemand()) {
      place(point);
      number(overrides.ownAlpha(point));
      number(point.getWeight());
      number(point.getLoad());
    }
    out.writeInt(Studies.hosts(scenario).size());
    for (Host host : Studies.hosts(scenario)) {
      place(host);
      number(overrides.status(host).getValue());
      number(host.getMaxFacilities());
      number(host.getCapacity());
    }
    for (Place facility : Studies.openFacilities(scenario)) {
      place(facility);
      number(facility.getCapacity());
    }
    if (scenario.getDistance() == DistanceKind.MATRIX && study.getMatrix() != null) {
      texts(study.getMatrix().getColumns());
      for (MatrixRow row : study.getMatrix().getRows()) {
        text(row.getDemand());
        numbers(row.getValues());
      }
    } else if (scenario.getDistance() == DistanceKind.NETWORK && study.getNetwork() != null) {
      texts(study.getNetwork().getNodes());
      out.writeBoolean(study.getNetwork().isDirected());
      numbers(study.getNetwork().getEdges());
    }
    // What version 1 lacks counts only where it is used, so that its results stay up to date.
    if (Studies.unitScale(scenario) != 1) {
      number(Studies.unitScale(scenario));
    }
    if (Studies.isOnRoads(scenario)) {
      routes(scenario);
    }
    question(scenario, study);
    land("allowed", scenario.getAllowedLand());
    land("forbidden", scenario.getForbiddenLand());
    for (NewFacility fixed : scenario.getFixed()) {
      text("fixed " + fixed.getSite());
      number(fixed.getX());
      number(fixed.getY());
    }
  }

  private void routes(Scenario scenario) throws IOException {
    Study study = Studies.of(scenario);
    texts(
        List.of(
            study.getRoads() == null ? "" : study.getRoads().getDigest(),
            scenario.getDistance().getLiteral(),
            scenario.getTravel().getLiteral(),
            scenario.getDirection().getLiteral()));
    if (scenario.getDistance() == DistanceKind.DRIVE_TIME) {
      texts(
          scenario.getSpeeds().stream()
              .map(speed -> speed.getRoadClass() + Double.toHexString(speed.getKmh()))
              .sorted()
              .toList());
      number(scenario.getSpeedFactor());
    }
    for (DemandPoint point : study.getDemand()) {
      number(point.getX());
      number(point.getY());
    }
  }

  private void land(String kind, List<LandArea> areas) throws IOException {
    for (LandArea area : areas) {
      text(kind);
      for (Outline ring : area.getRings()) {
        out.writeInt(ring.getCoordinates().length);
        numbers(ring.getCoordinates());
      }
    }
  }

  private void question(Scenario scenario, Study study) throws IOException {
    if (!Studies.asksPlainRadius(scenario)) {
      text(scenario.getObjective().getLiteral());
      number(scenario.getShare());
      boolean coverage = scenario.getObjective() == ObjectiveKind.COVERAGE;
      number(coverage ? scenario.getStandard() : null);
      number(coverage ? scenario.getBackupStandard() : null);
      for (DemandPoint point : study.getDemand()) {
        number(point.getPopulation());
        number(coverage ? overrides.ownStandard(point) : null);
      }
    }
    if (scenario.isMaxRadiusBest() || scenario.getMaxRadius() != null) {
      text("cap");
      number(scenario.isMaxRadiusBest() ? null : scenario.getMaxRadius());
    }
    if (scenario.getMoves() != 0 || scenario.getCloseAny() != 0) {
      text("closures");
      number(scenario.getMoves());
      number(scenario.getCloseAny());
      texts(scenario.getKept().stream().map(Place::getId).sorted().toList());
    }
    List<Place> facilities =
        Stream.<Place>concat(
                Studies.hosts(scenario).stream(), Studies.openFacilities(scenario).stream())
            .toList();
    if (scenario.getDelay() != 0
        || facilities.stream().anyMatch(place -> place.getDelay() != null)) {
      text("delays");
      number(scenario.getDelay());
      for (Place place : facilities) {
        number(place.getDelay());
      }
    }
  }

  private void place(Place place) throws IOException {
    text(place.getId());
    number((Double) overrides.value(place, Literals.PLACE__X));
    number((Double) overrides.value(place, Literals.PLACE__Y));
  }

  private void texts(List<String> texts) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      text(text);
    }
  }

  private void text(String text) throws IOException {
    out.writeInt(text.length());
    out.write(text.getBytes(UTF_8));
  }

  private void numbers(double[] values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * Math.min(values.length, NUMBERS_A_WRITE));
    for (int from = 0; from < values.length; from += NUMBERS_A_WRITE) {
      int count = Math.min(NUMBERS_A_WRITE, values.length - from);
      for (int k = 0; k < count; k++) {
        bytes.putLong(Double.BYTES * k, Double.doubleToLongBits(values[from + k]));
      }
      out.write(bytes.array(), 0, Double.BYTES * count);
    }
  }

  private void number(Number value) throws IOException {
    out.writeDouble(value == null ? Double.NaN : value.doubleValue());
  }
}
