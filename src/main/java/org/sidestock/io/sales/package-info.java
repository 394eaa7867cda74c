/**
 * Turns sheets of cells into sales. {@link org.sidestock.io.sales.SalesReading} is the entry point: {@code TableFinder}
 * picks the sheets, {@code SheetSearch} finds each one's header and {@code Layout}, {@code TableReader} reads the rows, and
 * {@code SalesBuilder} adds them up. Headers are matched by {@link org.sidestock.io.sales.HeaderMatcher} and values judged
 * by {@code Thresholds}; what neither settles becomes a question in {@code Diagnostics}.
 */
@NullMarked
package org.sidestock.io.sales;

import org.jspecify.annotations.NullMarked;
