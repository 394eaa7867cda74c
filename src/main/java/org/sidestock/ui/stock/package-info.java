/**
 * The lists that a planner keeps beside the sales: the stock count, open orders, the DC's stock and the current rules.
 * Each is a table to load, type and paste into, and one editor serves them all.
 */
@NullMarked
package org.sidestock.ui.stock;

import org.jspecify.annotations.NullMarked;
