/**
 * Reassigns the demand within the capacities that are left after a loss. Uses {@code core} only,
 * and no cover solver, as a report makes one search for each facility.
 */
package org.pcenter.planning.internal.failure;
