/** The panels of the analyses. Each listens to one session, and knows no view or editor. */
package org.pcenter.ui.internal.analysis;
