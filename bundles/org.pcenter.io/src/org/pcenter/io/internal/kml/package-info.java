/** KML, loose or packed as KMZ. Links are never followed. */
package org.pcenter.io.internal.kml;
