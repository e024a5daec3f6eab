/** Finds better plans by local search. Nothing here proves a bound but by way of the LP. */
package org.pcenter.algorithms.auto.internal.seeking;
