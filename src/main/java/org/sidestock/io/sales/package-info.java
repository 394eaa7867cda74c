/**
 * The second and third stages of an import: cells to a table, and a table to sales. Each way of laying sales out is one
 * {@link org.sidestock.io.sales.Layout}, which turns rows into entries; the entries are then read and added up in one
 * place. What cannot be told from the file is asked, never guessed in silence.
 */
@NullMarked
package org.sidestock.io.sales;

import org.jspecify.annotations.NullMarked;
