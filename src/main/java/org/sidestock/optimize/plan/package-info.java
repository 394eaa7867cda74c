/**
 * Fits the settings of the recommended plan to a range, by simulating its fitted days. It first finds the ordering,
 * and then whether and how far transfers pay.
 */
@NullMarked
package org.sidestock.optimize.plan;

import org.jspecify.annotations.NullMarked;
