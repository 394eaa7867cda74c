/**
 * Results as tables, sentences, maps and colours. The window, the terminal and the workbook all show what is made
 * here, so they cannot disagree.
 */
@NullMarked
package org.sidestock.report;

import org.jspecify.annotations.NullMarked;
