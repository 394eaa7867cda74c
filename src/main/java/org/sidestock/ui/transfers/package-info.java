/** The Transfers screen: each model's flows on the same map and scale, with its from/to table beneath. */
@NullMarked
package org.sidestock.ui.transfers;

import org.jspecify.annotations.NullMarked;
