/** Reads OpenStreetMap extracts. It knows nothing of studies or routes. */
package org.pcenter.osm;
