/**
 * The screen that a range opens on: each model's total over all products, and a table of the products that sorts,
 * filters and opens any one.
 */
@NullMarked
package org.sidestock.ui.portfolio;

import org.jspecify.annotations.NullMarked;
