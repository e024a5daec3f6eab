/**
 * What all threads of a search for the radius work on: the bounds, the rows so far, and the cover
 * problem at one radius. It decides none.
 */
package org.pcenter.algorithms.auto.internal.shared;
