package org.pcenter.io.merge;

import java.util.List;
import java.util.Set;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.model.study.Place;

/**
 * The places that a file has now, in the study's coordinate system.
 *
 * @param roles those that a column has
 * @param otherColumns the names of the places' cells
 * @param closed the existing facilities that it calls closed
 * @param complete false if bad rows were left out, so that a missing place may still be there
 */
public record UpdatedFile(
    Part part,
    List<Place> places,
    Set<Role> roles,
    List<String> otherColumns,
    Set<? extends Place> closed,
    boolean complete) {
  boolean isNumbered() {
    return !roles.contains(Role.ID);
  }
}
