/** Draws the map and answers the mouse and keys on it, for one session. */
package org.pcenter.ui.internal.map;
