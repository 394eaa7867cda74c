/**
 * Words and numbers as users read them, in English and Simplified Chinese. Every other package speaks through {@link
 * org.sidestock.text.Message}, so that a note made during an import can be shown later in either language.
 */
@NullMarked
package org.sidestock.text;

import org.jspecify.annotations.NullMarked;
