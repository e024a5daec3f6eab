/**
 * Finds data that is legal but probably wrong. It looks at the study as it is now, so a warning
 * goes as soon as its cause is edited away. It reads no file and solves nothing.
 */
package org.pcenter.planning.warnings;
