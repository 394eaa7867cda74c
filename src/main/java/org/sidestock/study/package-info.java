/**
 * What users ask for: the search that suits each model, the comparison, hold-out, risk, what-if and today's actions.
 * The window and the command line both call these, and get immutable results that a project can store.
 */
@NullMarked
package org.sidestock.study;

import org.jspecify.annotations.NullMarked;
