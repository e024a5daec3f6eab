package org.pcenter.io.internal.guessing;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.pcenter.io.roles.Role;

/** The names that routing tools give the two ends and the cost of a route. */
public final class RouteNames {
  private static final String KEY =
      "(id|ids|oid|fid|name|code|key|no|nr|idx|index|geoid|zone|node)?";
  private static final Pattern START =
      Pattern.compile(
          "(origin|origins|orig|from|source|src|input|in|start|incident|demand|o|von|quelle|origine|origen)"
              + KEY
              + "|id(origin|orig|from|source)");
  private static final Pattern END =
      Pattern.compile(
          "(destination|destinations|dest|dst|to|target|near|end|facility|site|hub|d|nach|ziel|destino)"
              + KEY
              + "|id(destination|dest|to|target)");
  private static final Set<String> COSTS =
      Names.set(
          "cost costs distance distances dist time duration durations dur minutes min mins seconds"
              + " sec secs hours km kilometers kilometres miles meters metres length traveltime"
              + " drivetime walktime trucktime tt impedance fahrzeit reisezeit minuten entfernung"
              + " distanz durée temps tiempo distancia duración tempo distanza afstand reistijd");
  private static final Set<String> NOT_COSTS =
      Names.set("rank shape id oid departure arrival start end entry exit");

  private RouteNames() {}

  /** Returns whether a name is that of a route's start, end or cost. */
  public static boolean isKnown(String name) {
    return isStart(name) || isEnd(name) || (name.length() <= 24 && isCost(name));
  }

  static boolean isStart(String name) {
    return name.length() > 1 && START.matcher(Names.joined(name)).matches();
  }

  static boolean isEnd(String name) {
    return name.length() > 1 && END.matcher(Names.joined(name)).matches();
  }

  /** ArcGIS adds Shape_Length, which is a straight line in the map's units. */
  static boolean isCost(String name) {
    List<String> words = Names.words(name);
    return Role.COST.isNamedBy(name)
        || (!Collections.disjoint(words, COSTS) && Collections.disjoint(words, NOT_COSTS));
  }

  /** Returns whether a name is that of a count of rows, which may match ids by chance. */
  static boolean isCounter(String name) {
    return Names.joined(name).matches("objectid|oid|fid|seq|.*rank");
  }
}
