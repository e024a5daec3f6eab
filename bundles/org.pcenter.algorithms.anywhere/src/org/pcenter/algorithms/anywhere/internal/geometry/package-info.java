/** Discs and land, in the plane and on the sphere. It knows nothing of objectives or plans. */
package org.pcenter.algorithms.anywhere.internal.geometry;
