/**
 * What users ask for, as data: the comparison, hold-out, risk, what-if and the actions for today. Each works on one
 * product or a whole range, and the window and the commands call the same ones.
 */
@NullMarked
package org.sidestock.study;

import org.jspecify.annotations.NullMarked;
