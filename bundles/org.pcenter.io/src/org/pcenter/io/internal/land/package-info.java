/** Reads polygons of land, and brings them into a study's coordinate system. */
package org.pcenter.io.internal.land;
