/**
 * The commands. Each reads its options, calls the same studies and writers as the window, and prints a table or JSON.
 * Bad input ends in one sentence and exit status 2, never a stack trace.
 */
@NullMarked
package org.sidestock.cli;

import org.jspecify.annotations.NullMarked;
