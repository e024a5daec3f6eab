/**
 * The import wizard. It reads into a copy of the study, which takes the study's place at Finish.
 */
package org.pcenter.ui.internal.importing;
