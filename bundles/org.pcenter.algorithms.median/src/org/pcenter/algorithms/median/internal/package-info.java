/** The least mean distance at sites. It uses only what core and cover export. */
package org.pcenter.algorithms.median.internal;
