/** Shows the Markdown manual and the licences that ship with the product, without a browser. */
package org.pcenter.ui.internal.manual;
