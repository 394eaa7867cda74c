package org.sidestock.io.sales;

import org.sidestock.text.Message;

/** How several sheets or files make one history. */
public enum Joining {
    /** Each holds a period. A day that two of them hold is taken from the one that runs later. */
    PERIODS("periods", "import.join.periods"),
    /** Each holds other sales, such as another till's, so a day that two of them hold is their sum. */
    ADD("add", "import.join.add"),
    STORES("stores", "import.join.stores"),
    PRODUCTS("products", "import.join.products");

    private final String id;
    private final String labelKey;

    Joining(String id, String labelKey) {
        this.id = id;
        this.labelKey = labelKey;
    }

    /** Its name in --join. */
    public String id() {
        return id;
    }

    public Message label() {
        return Message.of(labelKey);
    }
}
