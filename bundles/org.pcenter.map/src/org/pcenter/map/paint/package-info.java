/** Draws a scene with Java2D, which needs no display. Sizes are in pixels of a screen at 100%. */
package org.pcenter.map.paint;
