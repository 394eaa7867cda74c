package org.sidestock.io.lists;

import org.sidestock.text.Message;

/** What is done with the rows of a list that have one status. */
public enum RowStatus {
    COUNTS("count", "lists.rows.count"),
    IN_TRANSIT("in-transit", "lists.rows.inTransit"),
    LEFT_OUT("skip", "import.kind.skip");

    private final String id;
    private final String labelKey;

    RowStatus(String id, String labelKey) {
        this.id = id;
        this.labelKey = labelKey;
    }

    /** Its name in --list-rows and in a saved project. */
    public String id() {
        return id;
    }

    public Message label() {
        return Message.of(labelKey);
    }
}
