/** Controls, dialogs and background jobs that know nothing of studies. */
package org.pcenter.ui.internal.widgets;
