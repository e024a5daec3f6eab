/** What the exact methods for one cover problem have in common. It uses none of them. */
package org.pcenter.algorithms.auto.internal.decision;
