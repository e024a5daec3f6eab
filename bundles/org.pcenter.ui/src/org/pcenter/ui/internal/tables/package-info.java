/** The editable tables of places. Each listens to one session, and knows no view or editor. */
package org.pcenter.ui.internal.tables;
