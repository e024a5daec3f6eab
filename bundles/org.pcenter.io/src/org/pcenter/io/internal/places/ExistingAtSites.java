package org.pcenter.io.internal.places;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadCell;
import org.pcenter.model.study.ExistingFacility;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Study;

/** Links existing facilities to the sites whose ids they have. */
public final class ExistingAtSites {
  private ExistingAtSites() {}

  /** Gives a facility without coordinates those of its site, and says which take a site's place. */
  public static void link(Study study, Placement placement, String file, List<String> notes) {
    Map<String, Place> hosts = new HashMap<>();
    study
        .getDemand()
        .forEach(point -> hosts.put(point.getId(), placement == Placement.SITES ? null : point));
    study
        .getSites()
        .forEach(
            site ->
                hosts.compute(
                    site.getId(), (id, point) -> placement == Placement.DEMAND ? point : site));
    List<String> atSites = new ArrayList<>();
    for (ExistingFacility facility : study.getExisting()) {
      Place host = hosts.get(facility.getId());
      if (host != null && facility.getX() == null) {
        facility.setX(host.getX());
        facility.setY(host.getY());
      }
      if (facility.getX() == null && study.getMatrix() == null && study.getNetwork() == null) {
        throw new InputException(
            file
                + ": no columns are recognised as coordinates, and no site has the id "
                + BadCell.quote(facility.getId())
                + " "
                + Part.EXISTING.hint(Role.X)
                + ".");
      }
      if (host != null && placement != Placement.ANYWHERE) {
        atSites.add(facility.getId());
      }
    }

    if (!atSites.isEmpty()) {
      notes.add(
          file
              + ": an existing facility takes one place at the site with its id: "
              + Words.list(atSites)
              + ".");
    }
  }
}
