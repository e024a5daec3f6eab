/** Shortest routes on the graph in whole units, and the memory of those that were found. */
package org.pcenter.roads.internal.search;
