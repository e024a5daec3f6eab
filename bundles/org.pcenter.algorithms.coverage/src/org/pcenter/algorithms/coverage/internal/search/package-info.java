/** Heuristics and branch and bound on a covering model. It knows no distances. */
package org.pcenter.algorithms.coverage.internal.search;
