/** A minimum separation between facilities that may go anywhere. */
package org.pcenter.algorithms.auto.internal.separation;
