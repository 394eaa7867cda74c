/** The first screen. It offers the samples, the user's own files, and any work that a crash left behind. */
@NullMarked
package org.sidestock.ui.welcome;

import org.jspecify.annotations.NullMarked;
