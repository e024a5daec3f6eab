/** The exact searches for facilities that may go anywhere, which hand problems at sites on. */
package org.pcenter.algorithms.anywhere.internal;
