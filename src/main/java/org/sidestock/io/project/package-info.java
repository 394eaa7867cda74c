/**
 * Saved projects: JSON with a format version, holding the data, settings and results. The fields are those of the
 * records in {@code model} and {@code study}, so renaming one changes the format; the saved fixtures in the tests catch
 * that.
 */
@NullMarked
package org.sidestock.io.project;

import org.jspecify.annotations.NullMarked;
