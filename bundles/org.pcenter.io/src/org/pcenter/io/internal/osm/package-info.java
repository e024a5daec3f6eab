/** The tagged places of an OpenStreetMap extract, as a table. */
package org.pcenter.io.internal.osm;
