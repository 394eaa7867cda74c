/**
 * The orders and transfers to make now, for a whole range, from a stock count and fitted policies. The list is grouped
 * by truck, takes the planner's own changes, and comes with what needs attention.
 */
@NullMarked
package org.sidestock.study.today;

import org.jspecify.annotations.NullMarked;
