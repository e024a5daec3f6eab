/** Positions as people write them in cells: angles, pairs and well-known text. */
package org.pcenter.io.internal.positions;
