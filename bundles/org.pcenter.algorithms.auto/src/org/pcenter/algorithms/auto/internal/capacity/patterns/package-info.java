/**
 * Capacities where each facility takes few points, as set covering over the sets of points that
 * fit.
 */
package org.pcenter.algorithms.auto.internal.capacity.patterns;
