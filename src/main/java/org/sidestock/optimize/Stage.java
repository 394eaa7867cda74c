package org.sidestock.optimize;

import org.sidestock.text.Message;

/** A part of a model's search. */
public enum Stage {
    SWARM("swarm", "study.stage.swarm"),
    EACH_STORE("each-store", "study.stage.eachStore"),
    LOCAL_SEARCH("local-search", "study.stage.localSearch"),
    EVERY_POLICY("every-policy", "study.stage.everyPolicy"),
    PRODUCTS("products", "study.stage.products"),
    ORDERING("ordering", "study.stage.ordering"),
    TRANSFERS("transfers", "study.stage.transfers");

    private final String id;
    private final String labelKey;

    Stage(String id, String labelKey) {
        this.id = id;
        this.labelKey = labelKey;
    }

    /** Its name in JSON and in a saved project. */
    public String id() {
        return id;
    }

    public Message label() {
        return Message.of(labelKey);
    }
}
