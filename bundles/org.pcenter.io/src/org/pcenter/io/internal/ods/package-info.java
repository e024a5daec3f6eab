/** OpenDocument spreadsheets. */
package org.pcenter.io.internal.ods;
