/** Reads matrices and edge lists, once their columns have roles. */
package org.pcenter.io.internal.distances;
