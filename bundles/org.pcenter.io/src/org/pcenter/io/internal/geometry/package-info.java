/** Reduces a geometry of any format to the one position that a place has. It reads no files. */
package org.pcenter.io.internal.geometry;
