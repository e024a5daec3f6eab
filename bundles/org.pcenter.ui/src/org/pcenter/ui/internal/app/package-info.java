/** Starts the workbench and lays out its window. No other package uses it. */
package org.pcenter.ui.internal.app;
