/** The form of the chosen scenario. It listens to one session, and knows no view or editor. */
package org.pcenter.ui.internal.form;
