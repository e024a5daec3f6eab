/** Shows the Markdown manual that ships with the product, without a browser. */
package org.pcenter.ui.internal.manual;
