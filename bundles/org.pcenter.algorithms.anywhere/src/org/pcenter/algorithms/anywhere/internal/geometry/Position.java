package org.pcenter.algorithms.anywhere.internal.geometry;

import java.util.BitSet;
import org.pcenter.core.Point;

/** An allowed place, with the discs that hold it. Nobody may change the set. */
public record Position(Point place, BitSet discs) {}
