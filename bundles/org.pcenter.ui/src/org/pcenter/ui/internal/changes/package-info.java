/** Shows and edits the ways in which a scenario differs from its study. */
package org.pcenter.ui.internal.changes;
