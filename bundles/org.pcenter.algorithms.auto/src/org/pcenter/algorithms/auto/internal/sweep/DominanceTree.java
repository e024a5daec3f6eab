package org.pcenter.algorithms.auto.internal.sweep;

import java.util.Arrays;

/**
 * Finds whether a stored state covers all that a given one does, with no more columns. It is a k-d
 * tree over the bits; each node knows the union of its states and their least count.
 */
final class DominanceTree {
  private static final int LEAF_SIZE = 16;
  private static final int LEAF = -1;

  private final int stride;

  // Nodes. A split node's children are at link and link + 1, the second with the bit set.
  private int nodeCount;
  private long[] unions;
  private int[] leastCounts = new int[16];
  private int[] splitBits = new int[16];
  private int[] links = new int[16];

  // Leaves, with room for LEAF_SIZE states each.
  private int leafCount;
  private long[] leafBits;
  private int[] leafCounts = new int[16 * LEAF_SIZE];
  private int[] leafSizes = new int[16];

  private final int[] pending;

  private final long[] movingBits;
  private final int[] movingCounts = new int[LEAF_SIZE];

  DominanceTree(int stride) {
    this.stride = stride;
    unions = new long[16 * stride];
    leafBits = new long[16 * LEAF_SIZE * stride];
    pending = new int[64 * stride + 2];

    movingBits = new long[LEAF_SIZE * stride];
  }

  void clear() {
    nodeCount = 0;
    leafCount = 0;
    addNode(addLeaf());
  }

  boolean dominates(long[] bits, int offset, int count) {
    int depth = 0;
    pending[depth++] = 0;
    while (depth > 0) {
      int node = pending[--depth];
      while (leastCounts[node] <= count && includes(unions, node * stride, bits, offset)) {
        int bit = splitBits[node];
        if (bit == LEAF) {
          if (leafDominates(links[node], bits, offset, count)) {
            return true;
          }
          break;
        }
        if ((bits[offset + (bit >> 6)] & (1L << bit)) == 0) {
          pending[depth++] = links[node] + 1;
          node = links[node];
        } else {
          node = links[node] + 1;
        }
      }
    }
    return false;
  }

  void add(long[] bits, int offset, int count) {
    int node = 0;
    while (splitBits[node] != LEAF) {
      widen(node, bits, offset, count);
      node = childFor(node, bits, offset);
    }
    store(node, bits, offset, count);
    if (leafSizes[links[node]] == LEAF_SIZE) {
      split(node);
    }
  }

  long bytes() {
    return 8L * (unions.length + leafBits.length) + 12L * links.length + 4L * leafCounts.length;
  }

  private boolean leafDominates(int leaf, long[] bits, int offset, int count) {
    for (int at = leaf * LEAF_SIZE, end = at + leafSizes[leaf]; at < end; at++) {
      if (includes(leafBits, at * stride, bits, offset) && leafCounts[at] <= count) {
        return true;
      }
    }
    return false;
  }

  private boolean includes(long[] outer, int outerOffset, long[] inner, int innerOffset) {
    long outside = inner[innerOffset] & ~outer[outerOffset];
    for (int w = 1; w < stride; w++) {
      outside |= inner[innerOffset + w] & ~outer[outerOffset + w];
    }
    return outside == 0;
  }

  private int childFor(int node, long[] bits, int offset) {
    int bit = splitBits[node];
    return links[node] + (int) ((bits[offset + (bit >> 6)] >>> bit) & 1);
  }

  private void widen(int node, long[] bits, int offset, int count) {
    for (int w = 0; w < stride; w++) {
      unions[node * stride + w] |= bits[offset + w];
    }
    leastCounts[node] = Math.min(leastCounts[node], count);
  }

  private void store(int node, long[] bits, int offset, int count) {
    widen(node, bits, offset, count);
    int at = links[node] * LEAF_SIZE + leafSizes[links[node]]++;
    for (int w = 0; w < stride; w++) {
      leafBits[at * stride + w] = bits[offset + w];
    }
    leafCounts[at] = count;
  }

  private void split(int node) {
    int leaf = links[node];
    System.arraycopy(leafBits, leaf * LEAF_SIZE * stride, movingBits, 0, movingBits.length);
    System.arraycopy(leafCounts, leaf * LEAF_SIZE, movingCounts, 0, LEAF_SIZE);
    int bit = evenestBit();
    if (bit == LEAF) {
      // All are alike, and leaving one out of the index only means less pruning.
      leafSizes[leaf]--;
      return;
    }
    leafSizes[leaf] = 0;
    int first = addNode(leaf);
    addNode(addLeaf());
    splitBits[node] = bit;
    links[node] = first;
    for (int k = 0; k < LEAF_SIZE; k++) {
      store(childFor(node, movingBits, k * stride), movingBits, k * stride, movingCounts[k]);
    }
  }

  private int evenestBit() {
    int evenest = LEAF;
    int least = LEAF_SIZE / 2;
    for (int w = 0; w < stride; w++) {
      long some = 0;
      long all = -1;
      for (int k = 0; k < LEAF_SIZE; k++) {
        some |= movingBits[k * stride + w];
        all &= movingBits[k * stride + w];
      }
      for (long mixed = some & ~all; mixed != 0; mixed &= mixed - 1) {
        int bit = Long.numberOfTrailingZeros(mixed);
        int set = 0;
        for (int k = 0; k < LEAF_SIZE; k++) {
          set += (int) ((movingBits[k * stride + w] >>> bit) & 1);
        }
        if (Math.abs(set - LEAF_SIZE / 2) < least) {
          least = Math.abs(set - LEAF_SIZE / 2);
          evenest = 64 * w + bit;
          if (least == 0) {
            return evenest;
          }
        }
      }
    }
    return evenest;
  }

  private int addNode(int leaf) {
    if (nodeCount == links.length) {
      unions = Arrays.copyOf(unions, 2 * unions.length);
      leastCounts = Arrays.copyOf(leastCounts, 2 * nodeCount);
      splitBits = Arrays.copyOf(splitBits, 2 * nodeCount);
      links = Arrays.copyOf(links, 2 * nodeCount);
    }
    Arrays.fill(unions, nodeCount * stride, (nodeCount + 1) * stride, 0);
    leastCounts[nodeCount] = Integer.MAX_VALUE;
    splitBits[nodeCount] = LEAF;
    links[nodeCount] = leaf;
    return nodeCount++;
  }

  private int addLeaf() {
    if (leafCount == leafSizes.length) {
      leafBits = Arrays.copyOf(leafBits, 2 * leafBits.length);
      leafCounts = Arrays.copyOf(leafCounts, 2 * leafCounts.length);
      leafSizes = Arrays.copyOf(leafSizes, 2 * leafCount);
    }
    leafSizes[leafCount] = 0;
    return leafCount++;
  }
}
