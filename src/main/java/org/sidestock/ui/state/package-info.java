/**
 * The one observable workspace that every screen shows, and the actions on it that are no single screen's: files,
 * running, undo and recovery. There are no controls here; dialogs are behind an interface.
 */
@NullMarked
package org.sidestock.ui.state;

import org.jspecify.annotations.NullMarked;
