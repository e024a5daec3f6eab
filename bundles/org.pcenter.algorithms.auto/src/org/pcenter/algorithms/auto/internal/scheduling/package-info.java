/** Shares the threads and the work between seeking and proving. */
package org.pcenter.algorithms.auto.internal.scheduling;
