package org.pcenter.io.internal.crs;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.pcenter.io.internal.crs.Datum.Shift;

/**
 * Finds a datum's shift by its EPSG or ESRI name. Proj4J's tables give one shift for each datum;
 * {@code shifts.txt} has those that they lack, and those that differ from region to region.
 */
final class Datums {
  private static final String GRADS = "9105";

  /** From the name or code of a datum, or of its geographic system, to that system's row. */
  private static final Map<String, CSVRecord> SYSTEMS = systems();

  private static final Map<String, List<Shift>> REGIONAL = regional();
  private static final Map<String, Double> RADII = radii();

  private Datums() {}

  /**
   * Returns the datum that goes by one of some names or codes, the surest first. A datum's own code
   * has the word "datum" before it, since it may also be that of a system.
   *
   * @param usual the shift that comes with a system's code, or null
   */
  static Datum find(List<String> names, Ellipsoid ellipsoid, Shift usual) {
    CSVRecord row =
        names.stream()
            .map(name -> SYSTEMS.get(Names.key(name)))
            .filter(Objects::nonNull)
            .filter(found -> isOn(found, ellipsoid))
            .findFirst()
            .orElse(null);
    String key = Names.key(row == null ? names.get(0) : row.get("DATUM_NAME"));
    if (REGIONAL.containsKey(key) && (row != null || !SYSTEMS.containsKey(key))) {
      return new Datum(key, ellipsoid, REGIONAL.get(key));
    }
    Shift shift = usual != null || row == null ? usual : shift(row);
    return shift == null
        ? Datum.withoutShift(key, ellipsoid)
        : new Datum(key, ellipsoid, List.of(shift));
  }

  /** Returns whether a geographic system counts in grads, which its PROJ string does not say. */
  static boolean isInGrads(String name) {
    CSVRecord row = SYSTEMS.get(Names.key(name));
    return row != null && row.get("UOM_CODE").equals(GRADS);
  }

  /** Returns a shift, or for zeros on the ellipsoid of GPS the one that leaves points untouched. */
  static Shift shift(Stream<String> terms, Ellipsoid ellipsoid) {
    double[] numbers = terms.mapToDouble(Names::finite).toArray();
    boolean none =
        Arrays.stream(numbers).allMatch(term -> term == 0)
            && Datum.isAlike(ellipsoid, Ellipsoid.WGS84);
    return none ? Shift.NONE : Shift.everywhere(numbers);
  }

  private static Shift shift(CSVRecord row) {
    double[] terms =
        Stream.of("DX", "DY", "DZ", "RX", "RY", "RZ", "DS")
            .map(column -> row.isSet(column) ? row.get(column) : "")
            .mapToDouble(term -> term.isEmpty() ? 0 : Names.finite(term))
            .toArray();
    return Arrays.stream(terms).allMatch(term -> term == 0) ? null : Shift.everywhere(terms);
  }

  /** A file that puts a known name on another ellipsoid does not mean that datum. */
  private static boolean isOn(CSVRecord row, Ellipsoid ellipsoid) {
    Double radius = RADII.get(row.get("ELLIPSOID_CODE"));
    return radius == null || Math.abs(radius - ellipsoid.getA()) < 10;
  }

  private static Map<String, Double> radii() {
    Map<String, Double> radii = new HashMap<>();
    for (CSVRecord row : table("ellipsoid.csv")) {
      if (row.get("uom_code").equals("9001")) {
        radii.put(row.get("ellipsoid_code"), Names.finite(row.get("semi_major_axis")));
      }
    }
    return radii;
  }

  private static Map<String, CSVRecord> systems() {
    Map<String, CSVRecord> systems = new HashMap<>();
    for (CSVRecord row : table("gcs.csv")) {
      systems.put("epsg" + row.get("COORD_REF_SYS_CODE"), row);
      for (String name :
          List.of(
              "datumepsg" + row.get("DATUM_CODE"),
              row.get("DATUM_NAME"),
              row.get("COORD_REF_SYS_NAME"))) {
        systems.merge(
            Names.key(name),
            row,
            (first, next) -> first.get("DEPRECATED").equals("1") ? next : first);
      }
    }
    for (CSVRecord datum : table("gdal_datum.csv")) {
      CSVRecord row = systems.get("datumepsg" + datum.get("DATUM_CODE"));
      if (row != null
          && datum.isSet("ESRI_DATUM_NAME")
          && !datum.get("ESRI_DATUM_NAME").isEmpty()) {
        systems.putIfAbsent(Names.key(datum.get("ESRI_DATUM_NAME")), row);
      }
    }
    return systems;
  }

  private static Map<String, List<Shift>> regional() {
    Map<String, List<Shift>> regional = new HashMap<>();
    List<Shift> shifts = new ArrayList<>();
    for (String line : Names.resource(Datums.class, "shifts.txt").lines().toList()) {
      List<String> words = List.of(line.strip().split(" ", -1));
      if (line.startsWith(" ")) {
        double[] numbers = words.stream().skip(1).mapToDouble(Names::finite).toArray();
        shifts.add(
            new Shift(Arrays.copyOf(numbers, 4), Arrays.copyOfRange(numbers, 4, numbers.length)));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        shifts = new ArrayList<>();
        for (String name : words) {
          regional.put(name, shifts);
        }
      }
    }
    return regional;
  }

  private static List<CSVRecord> table(String name) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();
    try (CSVParser parser =
        format.parse(new StringReader(Names.resource(CRSFactory.class, "/proj4/" + name)))) {
      return parser.getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
