/** An open study: its edits, snapshots, file and recovery copy. It knows no session. */
package org.pcenter.ui.internal.document;
