/**
 * Coordinate systems: reads codes, PROJ strings and well-known text, and converts between them.
 * Only this package uses Proj4J. {@code releng/compare-coordinates} checks it against GDAL, and
 * writes the two lists that lie beside the classes.
 */
package org.pcenter.io.internal.crs;
