package org.pcenter.io.roles;

import java.util.List;

/** What a file brings to a study, with the roles that its columns can take. */
public enum Part {
  DEMAND("demand point", "--column"),
  SITES("site", "--site-column"),
  EXISTING("existing facility", "--existing-column"),
  MATRIX("matrix row", "--matrix-column"),
  NETWORK("edge", "--network-column");

  private final String noun;
  private final String flag;

  Part(String noun, String flag) {
    this.noun = noun;
    this.flag = flag;
  }

  /** Returns what one row is. */
  public String noun() {
    return noun;
  }

  /** Returns how the command line gives a role to a column, as messages end with it. */
  public String hint(Role role) {
    return "(" + flag + " " + role.label() + "=NAME)";
  }

  /** Returns the roles that columns can take. */
  public List<Role> roles() {
    return switch (this) {
      case DEMAND ->
          List.of(
              Role.ID,
              Role.X,
              Role.Y,
              Role.LON,
              Role.LAT,
              Role.ALPHA,
              Role.WEIGHT,
              Role.LOAD,
              Role.POPULATION,
              Role.STATUS,
              Role.MAX,
              Role.CAPACITY);
      case SITES, EXISTING ->
          List.of(
              Role.ID, Role.X, Role.Y, Role.LON, Role.LAT, Role.STATUS, Role.MAX, Role.CAPACITY);
      case MATRIX -> List.of(Role.DEMAND, Role.SITE, Role.COST);
      case NETWORK -> List.of(Role.FROM, Role.TO, Role.COST);
    };
  }
}
