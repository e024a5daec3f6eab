/** Reads places from tables, and matches them to each other and to the distances. */
package org.pcenter.io.internal.places;
