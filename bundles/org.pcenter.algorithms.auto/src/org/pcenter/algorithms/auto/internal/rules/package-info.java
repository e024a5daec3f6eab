/** Rules that are met by searching for the radius without them, and then mending the plan. */
package org.pcenter.algorithms.auto.internal.rules;
