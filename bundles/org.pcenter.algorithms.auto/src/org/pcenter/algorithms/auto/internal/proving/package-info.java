/** Raises the lower bound: chooses the radii to rule out, and races the exact methods on each. */
package org.pcenter.algorithms.auto.internal.proving;
