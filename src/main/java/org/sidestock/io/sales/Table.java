package org.sidestock.io.sales;

import org.sidestock.io.cells.Sheet;

/** A sales table that was found: where its header is, and how it is laid out. */
record Table(Header header, Layout layout) {
    Sheet sheet() {
        return header.sheet();
    }
}
