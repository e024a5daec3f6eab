/** Opens studies, and shows each as a map below a banner. It reaches views only by commands. */
package org.pcenter.ui.internal.editor;
