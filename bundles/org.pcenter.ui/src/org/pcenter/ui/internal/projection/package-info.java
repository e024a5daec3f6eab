/** Lays a study's places flat, off the UI thread. It knows neither the session nor the widgets. */
package org.pcenter.ui.internal.projection;
