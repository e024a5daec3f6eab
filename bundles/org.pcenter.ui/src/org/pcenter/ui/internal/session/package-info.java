/** What a study's editor and views share, and the actions on it. It knows none of them. */
package org.pcenter.ui.internal.session;
