package org.sidestock.io.sales;

import org.sidestock.text.Message;

/** What is done with the rows that have one value in a status, type or measure column. */
public enum RowKind {
    SALE("sale", "import.kind.sale"),
    RETURN("return", "import.kind.return"),
    FORECAST("forecast", "import.kind.forecast"),
    STOCK("stock", "import.kind.stock"),
    SKIP("skip", "import.kind.skip");

    private final String id;
    private final String labelKey;

    RowKind(String id, String labelKey) {
        this.id = id;
        this.labelKey = labelKey;
    }

    /** Its name in --rows. */
    public String id() {
        return id;
    }

    public Message label() {
        return Message.of(labelKey);
    }
}
