package org.pcenter.io.internal.crs;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.proj4j.datum.Ellipsoid;

/** Translates the method and parameters of a projected system in well-known text to PROJ's. */
final class WktProjection {
  /** Each line has PROJ's name, and then the names that ESRI, GDAL and EPSG use. */
  private static final Map<String, String> METHODS =
      synonyms(
          """
          tmerc transversemercator gausskruger transversemercatorsouthorientated
          tmerc transversemercatorcomplex transversemercator3d
          lcc lambertconformalconic lambertconformalconic1sp lambertconformalconic2sp
          lcc lambertconicconformal1sp lambertconicconformal2sp lambertconicconformal2spmichigan
          aea albers albersconicequalarea albersequalarea
          laea lambertazimuthalequalarea
          merc mercator mercator1sp mercator2sp mercatorvarianta mercatorvariantb
          merc mercatorauxiliarysphere popularvisualisationpseudomercator
          sterea doublestereographic obliquestereographic
          stere stereographic polarstereographic stereographicnorthpole stereographicsouthpole
          stere polarstereographicvarianta polarstereographicvariantb
          omerc hotineobliquemercator hotineobliquemercatorvarianta hotineobliquemercatorvariantb
          omerc hotineobliquemercatorazimuthcenter hotineobliquemercatorazimuthnaturalorigin
          omerc rectifiedskeworthomorphiccenter rectifiedskeworthomorphicnaturalorigin obliquemercator
          somerc swissobliquecylindrical
          cass cassini cassinisoldner
          krovak krovak krovaknorthorientated
          poly polyconic americanpolyconic
          nzmg newzealandmapgrid
          col_urban colombiaurban igacplanocartesiano
          eqc equirectangular equidistantcylindrical equidistantcylindricalspherical platecarree
          cea cylindricalequalarea lambertcylindricalequalarea behrmann
          aeqd azimuthalequidistant modifiedazimuthalequidistant
          eqdc equidistantconic
          sinu sinusoidal
          moll mollweide
          robin robinson
          """);

  private static final Map<String, String> PARAMETERS =
      synonyms(
          """
          x_0 falseeasting eastingatfalseorigin eastingatprojectioncentre
          y_0 falsenorthing northingatfalseorigin northingatprojectioncentre
          lon_0 centralmeridian longitudeofcenter longitudeoforigin longitudeofnaturalorigin
          lon_0 longitudeoffalseorigin longitudeofprojectioncentre
          lat_0 latitudeoforigin latitudeofcenter latitudeofnaturalorigin latitudeoffalseorigin
          lat_0 latitudeofprojectioncentre centralparallel
          lat_1 standardparallel1 latitudeof1ststandardparallel latitudeofstandardparallel
          lat_2 standardparallel2 latitudeof2ndstandardparallel
          k scalefactor scalefactoratnaturalorigin scalefactoroninitialline ellipsoidscalingfactor
          k scalefactoronpseudostandardparallel scalefactoratprojectioncentre
          alpha azimuth azimuthofinitialline azimuthatprojectioncentre colatitudeofconeaxis
          gamma rectifiedgridangle xyplanerotation anglefromrectifiedtoskewgrid
          h_0 height projectionplaneoriginheight
          pseudo pseudostandardparallel1 latitudeofpseudostandardparallel
          x_scale xscale
          y_scale yscale
          sphere auxiliaryspheretype
          """);

  private static final Set<String> LENGTHS = Set.of("x_0", "y_0", "h_0");
  private static final Set<String> RATIOS = Set.of("k", "x_scale", "y_scale", "sphere");

  private final WktNode system;
  private final String name;
  private final Map<String, Double> terms = new HashMap<>();

  /** Takes the units that hold where a parameter names none. */
  WktProjection(WktNode system, double degrees, double metres) {
    this.system = system;
    WktNode conversion = system.find("CONVERSION").orElse(system);
    name = conversion.find("PROJECTION", "METHOD").map(node -> Names.key(node.name())).orElse("");
    for (WktNode parameter : conversion.all("PARAMETER")) {
      String key = PARAMETERS.getOrDefault(Names.key(parameter.name()), "unknown");
      double unit =
          LENGTHS.contains(key) || RATIOS.contains(key)
              ? parameter.unit().orElse(RATIOS.contains(key) ? 1 : metres)
              : parameter.unit().map(WellKnownText::degrees).orElse(degrees);
      terms.put(key, parameter.number(1) * unit);
    }
  }

  /** Returns the projection, or null if any part of it is not understood. */
  MapProjection on(Ellipsoid ellipsoid) {
    String method = METHODS.getOrDefault(name, "");
    String axes = axes();
    Double sphere = terms.remove("sphere");
    if (name.equals("behrmann")) {
      terms.putIfAbsent("lat_1", 30.0);
    }
    switch (method) {
      case "merc", "eqc", "cea" -> rename("lat_1", "lat_ts");
      case "stere" -> findPole();
      case "omerc" -> {
        rename("lon_0", "lonc");
        if (name.matches("hotineobliquemercator|.*varianta|.*naturalorigin")) {
          terms.put("no_uoff", 1.0);
        }
      }
      case "krovak" -> {
        // ESRI tells the axes by a mirror and a turn. The other terms are the same in all systems.
        axes = terms.containsKey("x_scale") ? (terms.get("x_scale") < 0 ? "enu" : "swu") : axes;
        terms.keySet().removeAll(Set.of("x_scale", "y_scale", "gamma", "pseudo"));
      }
      default -> {}
    }
    if (terms.containsKey("unknown") || (sphere != null && sphere != 0)) {
      return null;
    }
    return MapProjection.of(
        method, terms, axes, isWebMercator() ? Datum.ellipsoid(ellipsoid.getA(), 0) : ellipsoid);
  }

  /** Web maps put the ellipsoid's latitudes on a sphere, which version 1 has no words for. */
  private boolean isWebMercator() {
    String extension = system.find("EXTENSION").map(node -> node.text(1)).orElse("");
    return name.matches("mercatorauxiliarysphere|popular.*")
        || (name.startsWith("mercator")
            && (extension.contains("+a=6378137 +b=6378137")
                || Names.key(system.name()).matches(".*(pseudo|web|google|googlemaps)mercator.*")));
  }

  /** A polar map gives its pole, or a standard parallel under either of two names. */
  private void findPole() {
    if (name.equals("polarstereographic") && Math.abs(terms.getOrDefault("lat_0", 90.0)) != 90) {
      rename("lat_0", "lat_1");
    }
    if (terms.containsKey("lat_1")) {
      terms.put("lat_0", Math.copySign(90, terms.get("lat_1")));
      rename("lat_1", "lat_ts");
    }
  }

  /** Files hold the easting first whatever their system says, unless it counts west and south. */
  private String axes() {
    String directions =
        system.all("AXIS").stream()
            .limit(2)
            .map(axis -> axis.text(1).toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(" "));
    return switch (directions) {
      case "" -> name.endsWith("southorientated") ? "wsu" : "enu";
      case "west south" -> "wsu";
      case "south west" -> "swu";
      case "east north", "north east", "north north", "south south", "other other" -> "enu";
      default -> directions;
    };
  }

  private void rename(String from, String to) {
    if (terms.containsKey(from)) {
      terms.put(to, terms.remove(from));
    }
  }

  private static Map<String, String> synonyms(String table) {
    Map<String, String> meanings = new HashMap<>();
    for (String line : table.lines().toList()) {
      String[] words = line.split(" ", -1);
      for (int k = 1; k < words.length; k++) {
        meanings.put(words[k], words[0]);
      }
    }
    return meanings;
  }
}
