/**
 * Bytes to read, whether loose, in a zip file or gzipped, within the limits. It knows no format.
 */
package org.pcenter.io.internal.content;
