package org.pcenter.io.roles;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Study;

/** What a file brings to a study, with the roles that its columns can take. */
public enum Part {
  DEMAND("demand point", "--column"),
  SITES("site", "--site-column"),
  EXISTING("existing facility", "--existing-column"),
  MATRIX("matrix row", "--matrix-column"),
  NETWORK("edge", "--network-column");

  /** The parts that are places. */
  public static final List<Part> PLACES = List.of(DEMAND, SITES, EXISTING);

  private final String noun;
  private final String flag;

  Part(String noun, String flag) {
    this.noun = noun;
    this.flag = flag;
  }

  /** Returns a study's places of this part; none for distances. */
  public List<? extends Place> places(Study study) {
    return switch (this) {
      case DEMAND -> study.getDemand();
      case SITES -> study.getSites();
      case EXISTING -> study.getExisting();
      case MATRIX, NETWORK -> List.of();
    };
  }

  /** Returns what one row is. */
  public String noun() {
    return noun;
  }

  /** Returns how the command line gives a role to a column, as messages end with it. */
  public String hint(Role role) {
    return "(" + flag(role, "NAME") + ")";
  }

  /** Returns the flag that gives a role to a column, or for an empty name to none. */
  public String flag(Role role, String column) {
    return flag + " " + role.label() + "=" + column;
  }

  /** Returns a message on this part's file with its flags for reading aimed at that file. */
  public String aimFlags(String message) {
    return this == DEMAND
        ? message
        : message.replaceAll(
            "\\((--(?:sheet|layer|header-row) )(?!\\w+=)",
            "($1" + name().toLowerCase(Locale.ROOT) + "=");
  }

  /** Returns the flag that says that the first row of this part's file is data. */
  public String noHeaderFlag() {
    return "--header-row " + (this == DEMAND ? "" : name().toLowerCase(Locale.ROOT) + "=") + "0";
  }

  /** Returns the roles that columns can take. */
  public List<Role> roles() {
    return switch (this) {
      case DEMAND -> ofPlaces(Role.ALPHA, Role.WEIGHT, Role.LOAD, Role.POPULATION, Role.STANDARD);
      case SITES, EXISTING -> ofPlaces();
      case MATRIX -> List.of(Role.DEMAND, Role.SITE, Role.COST);
      case NETWORK -> List.of(Role.FROM, Role.TO, Role.COST, Role.REVERSE_COST);
    };
  }

  private static List<Role> ofPlaces(Role... own) {
    return Stream.of(
            List.of(
                Role.ID,
                Role.NAME,
                Role.X,
                Role.Y,
                Role.LON,
                Role.LAT,
                Role.LAT_LON,
                Role.LON_LAT,
                Role.X_Y),
            List.of(own),
            List.of(Role.STATUS, Role.MAX, Role.CAPACITY, Role.DELAY))
        .flatMap(List::stream)
        .toList();
  }
}
