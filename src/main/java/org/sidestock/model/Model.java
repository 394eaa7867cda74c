package org.sidestock.model;

import java.util.List;
import org.sidestock.text.Message;

/** A way of running the network. The first three are the paper's; the recommended plan is Sidestock's own. */
public enum Model {
    NO_TRANSFER("no-transfer", "model.noTransfer", 0x8C8C8C),
    MOST_AVAILABLE("most-available", "model.mostAvailable", 0x0072B2),
    NEAREST("nearest", "model.nearest", 0xE69F00),
    RECOMMENDED("recommended", "model.recommended", 0x009E73);

    public static final List<Model> PAPER = List.of(NO_TRANSFER, MOST_AVAILABLE, NEAREST);

    private final String id;
    private final String labelKey;
    private final int rgb;

    Model(String id, String labelKey, int rgb) {
        this.id = id;
        this.labelKey = labelKey;
        this.rgb = rgb;
    }

    /** Its name on the command line and in JSON. */
    public String id() {
        return id;
    }

    public Message label() {
        return Message.of(labelKey);
    }

    /** Its label, which for the recommended plan also says that it is not the paper's. */
    public Message markedLabel() {
        return this == RECOMMENDED ? Message.of("model.recommendedMarked") : label();
    }

    public Message description() {
        return Message.of(
                switch (this) {
                    case NO_TRANSFER -> "model.noTransfer.help";
                    case MOST_AVAILABLE -> "model.mostAvailable.help";
                    case NEAREST -> "model.nearest.help";
                    case RECOMMENDED -> "model.recommended.help";
                });
    }

    /** Its colour on screens and in workbooks: a grey and three of Okabe and Ito's colour-blind-safe palette. */
    public int rgb() {
        return rgb;
    }

    /** What its policy sets for each store. */
    public List<Lever> levers() {
        return this == RECOMMENDED ? List.of(Lever.values()) : List.of(Lever.COVER_DAYS);
    }
}
