/** Sidestock's entry point. Every class in every package is internal: the command line and the files are the interface. */
@NullMarked
package org.sidestock;

import org.jspecify.annotations.NullMarked;
