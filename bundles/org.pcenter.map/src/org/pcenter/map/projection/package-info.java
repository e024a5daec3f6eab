/** From positions to pixels. It uses no other package of the map. */
package org.pcenter.map.projection;
