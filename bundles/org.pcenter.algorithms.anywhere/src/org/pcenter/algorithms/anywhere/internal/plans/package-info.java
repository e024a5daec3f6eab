/** Measures plans, improves them by local search and keeps the best. Nothing here proves. */
package org.pcenter.algorithms.anywhere.internal.plans;
