/** The roads that one mode may use: their shape, the turns between them, and where places join. */
package org.pcenter.roads.internal.graph;
