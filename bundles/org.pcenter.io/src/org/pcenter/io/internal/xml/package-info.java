/** Streams XML with no DTD and within the limits. */
package org.pcenter.io.internal.xml;
