package org.sidestock.io.lists;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.ListSchema;
import org.sidestock.model.StockLine;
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

    /** Every open order is in transit, so only stock has that choice. */
    public static List<RowStatus> offeredFor(@Nullable ListSchema kind) {
        return StockLine.LIST.schema().equals(kind) ? List.of(values()) : List.of(COUNTS, LEFT_OUT);
    }

    public Message label() {
        return Message.of(labelKey);
    }
}
