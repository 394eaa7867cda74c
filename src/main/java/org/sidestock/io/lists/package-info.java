/**
 * Reads and writes the lists beside the sales, such as distances, products, stock and open orders. {@code ListDetector}
 * recognises a sheet and {@code ListLoader} merges it into the inputs, for {@link org.sidestock.io.lists.InputFile} with a
 * sales file and for {@link org.sidestock.io.lists.ListFiles} without one. {@link org.sidestock.io.lists.InputWriter} writes
 * them out again.
 */
@NullMarked
package org.sidestock.io.lists;

import org.jspecify.annotations.NullMarked;
