/**
 * The check of a sales history for freak sales, gaps and lone rows, and the cleaned history that the plan learns from.
 * It also finds what has stopped selling, and settings that are unlikely to be meant.
 */
@NullMarked
package org.sidestock.history;

import org.jspecify.annotations.NullMarked;
