/**
 * The window: its frame here, what all screens share in {@code state} and {@code kit}, and a package for each screen.
 * A screen's controller holds its state and actions and no controls; its view draws them and the workspace.
 */
@NullMarked
package org.sidestock.ui;

import org.jspecify.annotations.NullMarked;
