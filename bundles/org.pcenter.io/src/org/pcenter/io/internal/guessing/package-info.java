/**
 * Decides which column has which role, and what shape a table has, from names, content and matching
 * ids. Where two readings remain it asks. A weaker guess is tried only where the stronger ones find
 * nothing, so adding one never changes how a working command is read.
 */
package org.pcenter.io.internal.guessing;
