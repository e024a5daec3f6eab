/** The covering model, its reductions and its linear relaxation. It knows no distances. */
package org.pcenter.algorithms.coverage.internal.model;
