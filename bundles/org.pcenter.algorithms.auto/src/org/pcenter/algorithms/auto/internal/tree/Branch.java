package org.pcenter.algorithms.auto.internal.tree;

import org.pcenter.algorithms.auto.internal.simplex.DualSimplex;

/**
 * One side of a split on a column's number of copies, with the splits that led to it.
 *
 * @param parent null for a split of the whole problem
 * @param share the column's fractional value before the split
 * @param reach how far the duals had to move to shift that value by one
 * @param rivals the columns that cannot be chosen with this one
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the hot loop, and never compared.
record Branch(Branch parent, int column, double share, double reach, boolean up, int[] rivals) {
  Branch opposite() {
    return new Branch(parent, column, share, reach, !up, rivals);
  }

  /** Returns how far the duals have to move before the column is within its new bound. */
  double distance() {
    return (up ? Math.ceil(share) - share : share - Math.floor(share)) / reach;
  }

  void apply(DualSimplex simplex) {
    simplex.setBounds(
        column,
        Math.max(simplex.lower(column), up ? Math.ceil(share) : 0),
        up ? simplex.upper(column) : Math.min(simplex.upper(column), Math.floor(share)));
    for (int k = 0; up && k < rivals.length; k++) {
      simplex.setBounds(rivals[k], 0, 0);
    }
  }
}
