/**
 * The Today screen: what needs attention, and one list of orders and transfers by delivery and trip. The planner
 * changes its quantities here, prints its pick lists, and exports it for an ERP system.
 */
@NullMarked
package org.sidestock.ui.today;

import org.jspecify.annotations.NullMarked;
