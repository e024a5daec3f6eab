/**
 * Capacities where each facility takes many points. A small master problem places the facilities,
 * and a maximum flow either shares the loads out or finds the row that the master lacks.
 */
package org.pcenter.algorithms.auto.internal.capacity.benders;
