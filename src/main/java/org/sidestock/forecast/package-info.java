/**
 * What was expected, as known on each day, and how good that was. The simulator asks only for sums over coming days, so
 * it cannot tell the file's forecast from the built-in one, which is made afresh each day.
 */
@NullMarked
package org.sidestock.forecast;

import org.jspecify.annotations.NullMarked;
