/** The Portfolio screen. It lists each product's saving and best model, and opens any one of them. */
@NullMarked
package org.sidestock.ui.portfolio;

import org.jspecify.annotations.NullMarked;
