package org.sidestock.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Whether a product is still supplied. */
public enum ProductStatus {
    ACTIVE("assortment.active", "active|live|current|new|listed|in ?stock|available|enabled|yes|正常|在售|新品"),
    DISCONTINUED(
            "assortment.discontinued",
            "discontinued|inactive|obsolete|delisted|ended|end of life|eol|phased? ?out|run ?out|clearance|archived|disabled|停售|停产|淘汰|下架"),
    /** A service or gift wrap: it is sold, and never held. */
    NOT_STOCKED(
            "assortment.notStocked", "not stocked|non[- ]?(stock|inventory)(ed| item)?|service|virtual|digital|不备货|服务");

    private final String labelKey;
    private final Pattern spellings;

    ProductStatus(String labelKey, String spellings) {
        this.labelKey = labelKey;
        this.spellings = Pattern.compile(spellings);
    }

    public static Optional<ProductStatus> find(String text) {
        return Arrays.stream(values())
                .filter(status -> status.spellings.matcher(Names.key(text)).matches())
                .findFirst();
    }

    /** A blank is active. */
    public static ProductStatus parse(String text) {
        return text.isBlank()
                ? ACTIVE
                : find(text).orElseThrow(() -> BadInputException.of("assortment.unknownStatus", text, labels()));
    }

    public static Message labels() {
        return Message.allOf(Arrays.stream(values()).map(ProductStatus::label).toList());
    }

    public Message label() {
        return Message.of(labelKey);
    }
}
