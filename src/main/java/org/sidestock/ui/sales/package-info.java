/** The Sales screen, with actual against forecast for each store. The import dialog is here too. */
@NullMarked
package org.sidestock.ui.sales;

import org.jspecify.annotations.NullMarked;
