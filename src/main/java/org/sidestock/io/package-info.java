/**
 * Files in and out. This package holds what its subpackages share; they are the only users of POI and Jackson.
 */
@NullMarked
package org.sidestock.io;

import org.jspecify.annotations.NullMarked;
