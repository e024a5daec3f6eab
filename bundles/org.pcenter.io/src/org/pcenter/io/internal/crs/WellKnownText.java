package org.pcenter.io.internal.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.pcenter.io.internal.crs.Datum.Shift;

/** Reads a system in well-known text: ESRI's, or version 1 or 2 of the OGC's. */
final class WellKnownText {
  private static final String[] GEOGRAPHIC = {
    "GEOGCS", "GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "GEODETICCRS", "BASEGEOGCRS", "BASEGEODCRS"
  };
  private static final double DEGREE = Math.toRadians(1);
  private static final double PARIS_IN_GRADS = 2.5969213;

  private final WktNode system;

  /** The transformation to WGS 84 that version 2 binds to a system, or null. */
  private WktNode bound;

  /** Finds the horizontal system. Any method throws a RuntimeException if the text is faulty. */
  WellKnownText(String text) {
    WktNode node = WktNode.parse(text);
    while (node.is("COMPD_CS", "COMPOUNDCRS", "BOUNDCRS", "SOURCECRS")) {
      bound = node.find("ABRIDGEDTRANSFORMATION").orElse(bound);
      node = node.children().get(0);
    }
    system = node;
  }

  Optional<String> code() {
    return system.code();
  }

  /** Returns whether the text says that its plane has no place on Earth. */
  boolean isLocal() {
    return system.is("LOCAL_CS", "ENGCRS", "ENGINEERINGCRS");
  }

  Definition read() {
    String name = system.name();
    if (system.is("PROJCS", "PROJCRS", "PROJECTEDCRS")) {
      WktNode earth = system.get(GEOGRAPHIC);
      Definition base = geographic(earth);
      double metres = system.unit().orElseThrow();
      WktProjection projection = new WktProjection(system, base.unit(), metres);
      return base.projected(name, metres, projection.on(base.datum().ellipsoid()));
    }
    boolean inSpace =
        system.find("CS").filter(cs -> !cs.name().equalsIgnoreCase("ellipsoidal")).isPresent();
    return system.is(GEOGRAPHIC) && !inSpace ? geographic(system) : Definition.unknown(name);
  }

  /** Returns an angle's unit in degrees, without the error of the rounded radians in a file. */
  static double degrees(double radians) {
    double degrees = radians / DEGREE;
    double round = Math.rint(degrees * 10) / 10;
    return Math.abs(degrees - round) < 1e-6 ? round : degrees;
  }

  private Definition geographic(WktNode earth) {
    Optional<WktNode> prime = earth.find("PRIMEM", "PRIMEMERIDIAN");
    double unit = degrees(earth.unit().orElse(DEGREE));
    double meridian = prime.map(node -> node.number(1)).orElse(0.0);
    // Version 1 gives the meridian in degrees or in the system's unit, depending on the writer.
    double usual = Math.abs(meridian - PARIS_IN_GRADS) < 1e-5 ? 0.9 : 1;
    meridian *= prime.flatMap(WktNode::unit).map(WellKnownText::degrees).orElse(usual);
    return Definition.geographic(earth.name(), unit, meridian, datum(earth));
  }

  private Datum datum(WktNode earth) {
    WktNode datum = earth.get("DATUM", "GEODETICDATUM", "TRF", "ENSEMBLE");
    WktNode spheroid = datum.get("SPHEROID", "ELLIPSOID");
    Ellipsoid shape =
        Datum.ellipsoid(spheroid.number(1) * spheroid.unit().orElse(1.0), spheroid.number(2));
    List<String> terms = datum.find("TOWGS84").map(WktNode::values).orElseGet(this::boundTerms);
    if (!terms.isEmpty()) {
      Shift shift = Datums.shift(terms.stream(), shape);
      return new Datum(String.join(",", terms), shape, List.of(shift));
    }
    return Datums.find(
        Stream.of(
                datum.name(),
                "datum " + datum.code().orElse(""),
                earth.code().orElse(""),
                earth.name())
            .toList(),
        shape,
        null);
  }

  /** Returns the bound transformation as the terms of TOWGS84, or none if it is of another kind. */
  private List<String> boundTerms() {
    String method = bound == null ? "" : Names.key(bound.get("METHOD").name());
    if (!method.matches("(geocentrictranslation|positionvector|coordinateframe).*")) {
      return List.of();
    }
    List<String> terms = new ArrayList<>();
    for (WktNode parameter : bound.all("PARAMETER")) {
      String name = Names.key(parameter.name());
      double value = parameter.number(1);
      boolean opposite = name.endsWith("rotation") && method.startsWith("coordinateframe");
      terms.add(
          String.valueOf(name.startsWith("scale") ? (value - 1) * 1e6 : opposite ? -value : value));
    }
    return terms;
  }
}
