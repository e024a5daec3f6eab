/** GeoPackage. The only package that touches SQLite, which is loaded on first use. */
package org.pcenter.io.internal.geopackage;
