/** Which points a facility reaches, for the methods under capacities. */
package org.pcenter.algorithms.auto.internal.capacity.reach;
