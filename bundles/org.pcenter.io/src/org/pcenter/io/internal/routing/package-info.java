/** The tables that routing engines answer with. */
package org.pcenter.io.internal.routing;
