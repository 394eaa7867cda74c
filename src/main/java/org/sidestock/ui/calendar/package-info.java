/** The Calendar screen: the weekdays of deliveries, closures and transfers, the events and holidays, and what the forecast learned from them. The checklist asks its questions with the same controls. */
@NullMarked
package org.sidestock.ui.calendar;

import org.jspecify.annotations.NullMarked;
