/** Draws a study and its plan, the same for the window, a picture file and the report. */
package org.pcenter.map;
