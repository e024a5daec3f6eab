/** The base map, from an extract or from tiles. It uses only {@code projection}. */
package org.pcenter.map.base;
