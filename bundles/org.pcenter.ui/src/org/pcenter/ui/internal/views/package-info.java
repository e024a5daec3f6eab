/** The Eclipse views, which show the panels of the study in front. */
package org.pcenter.ui.internal.views;
