/** The user's preferences and their page. It uses no other package of the window. */
package org.pcenter.ui.internal.preferences;
