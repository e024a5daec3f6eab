/**
 * Local search on the map itself. Each demand point has a disc from which it is reached, and the
 * facilities must pierce every disc. No cover problem is built, and nothing here proves anything.
 */
package org.pcenter.algorithms.auto.internal.piercing;
