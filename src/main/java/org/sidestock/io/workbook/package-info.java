/**
 * The input workbook: its Distances, Stores, Settings, Products and Stock sheets in, and all of it out again as a
 * template or an export. {@link org.sidestock.io.workbook.InputFile} joins these sheets with the sales.
 */
@NullMarked
package org.sidestock.io.workbook;

import org.jspecify.annotations.NullMarked;
