/** The two algorithms, and the translation between a planner's problem and a covering model. */
package org.pcenter.algorithms.coverage.internal;
