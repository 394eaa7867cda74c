/** The Outlook screen: past sales, the forecast and the projected stock of a product in a store, or of their sum. Days selected on it become an event that adjusts the forecast, or that it ignores. */
@NullMarked
package org.sidestock.ui.outlook;

import org.jspecify.annotations.NullMarked;
