/**
 * The parts that screens are built from: labels and buttons in the current language, tables that sort, copy and edit,
 * charts in the application's theme, and the map. How they look is in the style sheet.
 */
@NullMarked
package org.sidestock.ui.kit;

import org.jspecify.annotations.NullMarked;
