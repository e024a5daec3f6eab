/** What all spreadsheet formats share: cells, hidden rows and the choice of a sheet. */
package org.pcenter.io.internal.workbook;
