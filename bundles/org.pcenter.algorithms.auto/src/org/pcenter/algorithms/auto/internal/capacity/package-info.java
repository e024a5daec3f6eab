/**
 * The radius under capacities: chooses the method by how many points a facility takes, and assigns
 * whole loads.
 */
package org.pcenter.algorithms.auto.internal.capacity;
