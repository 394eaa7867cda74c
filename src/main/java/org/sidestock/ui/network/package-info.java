/** The Network screen: the distance matrix as a spreadsheet, the table of stores, and the map that follows them. */
@NullMarked
package org.sidestock.ui.network;

import org.jspecify.annotations.NullMarked;
