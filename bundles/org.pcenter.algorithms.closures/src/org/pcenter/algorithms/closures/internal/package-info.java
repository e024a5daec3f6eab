/** Chooses which existing facilities close, and leaves the rest of each problem to {@code auto}. */
package org.pcenter.algorithms.closures.internal;
