package org.pcenter.io.internal.crs;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.pcenter.io.internal.crs.Definition.Kind;

/** Turns a code, a PROJ string or well-known text into a definition, unless it is refused. */
final class Catalogue {
  private static final Pattern CODE = Pattern.compile("(EPSG|ESRI):(\\d{4,6})");
  private static final Pattern FIRST_NAME = Pattern.compile("\"([^\"]*)\"");
  private static final Set<String> WEB_MERCATOR = Set.of("900913", "102100", "102113");
  private static final int LAST_EPSG_CODE = 32_767;

  /** A datum is never further off than this, so a greater error is the projection's. */
  private static final int DATUM_ERROR_METRES = 1000;

  private Catalogue() {}

  /** Tables that a study in longitude and latitude never has to load. */
  private static final class Lists {
    static final String EPSG = Names.resource(CRSFactory.class, "/proj4/nad/epsg");
    static final String ESRI = Names.resource(CRSFactory.class, "/proj4/nad/esri");
    static final Map<String, String> REFUSED = new HashMap<>();

    static {
      Names.resource(Catalogue.class, "refused.txt")
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(" ", -1))
          .forEach(words -> REFUSED.put(words[0], words[1]));
    }

    private Lists() {}
  }

  static boolean isCode(String text) {
    return CODE.matcher(text).matches();
  }

  static boolean isWellKnownText(String text) {
    return text.matches("(?s)\\w+\\s*[\\[(].*");
  }

  /** Returns a definition, of unknown kind if the text makes no sense. */
  static Definition read(String text) {
    if (text.equals("EPSG:4326")) {
      return Definition.geographic(text, 1, 0, Datum.withoutShift("wgs84", Ellipsoid.WGS84));
    }
    try {
      if (isCode(text)) {
        return listed(text).map(found -> vetted(found, text)).orElse(Definition.unknown(text));
      }
      if (isWellKnownText(text)) {
        Definition found = new WellKnownText(text).read();
        return vetted(found, Names.key(found.name()));
      }
      return text.startsWith("+") ? new ProjString(text).read(text) : Definition.unknown(text);
    } catch (RuntimeException senseless) {
      Matcher name = FIRST_NAME.matcher(text);
      return Definition.unknown(name.find() ? name.group(1) : text);
    }
  }

  private static Optional<Definition> listed(String code) {
    String number = code.substring(code.indexOf(':') + 1);
    if (WEB_MERCATOR.contains(number)) {
      return listed("EPSG:3857");
    }
    // Programs mix up the two authorities, whose numbers do not overlap.
    boolean epsg = Integer.parseInt(number) <= LAST_EPSG_CODE;
    String list = epsg ? Lists.EPSG : Lists.ESRI;
    String own = (epsg ? "EPSG:" : "ESRI:") + number;
    int line = list.indexOf("\n<" + number + ">");
    if (line < 0) {
      return Optional.empty();
    }
    String title = list.substring(list.lastIndexOf("\n#", line) + 2, line).strip();
    String terms = list.substring(list.indexOf('>', line) + 1, list.indexOf("<>", line));
    return Optional.of(vetted(new ProjString(terms).readListed(own, title), own));
  }

  private static Definition vetted(Definition found, String key) {
    String error = found.kind() == Kind.UNKNOWN ? null : Lists.REFUSED.get(key);
    if (error == null) {
      return found;
    }
    if (error.equals("unchecked")) {
      return found.refused("could not be checked against GDAL", true);
    }
    int metres = Integer.parseInt(error);
    return found.refused(
        String.format(Locale.ROOT, "would be placed up to %,d m from where GDAL puts it", metres),
        metres < DATUM_ERROR_METRES);
  }
}
