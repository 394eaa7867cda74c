/** The Today screen: the stock as it stands, and the transfers and orders to make now, each with its reason. */
@NullMarked
package org.sidestock.ui.today;

import org.jspecify.annotations.NullMarked;
