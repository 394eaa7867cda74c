package org.sidestock.model;

import java.util.Collection;

/**
 * A column of the sales that explains demand, and whose future values can be known ahead.
 *
 * @param name the column's header
 */
public record DemandDriver(String name, Kind kind) {
    /** Whether both stand for the same thing. A store has one price and is open or not, whatever the headers. */
    public boolean isSameAs(DemandDriver other) {
        return kind == other.kind && (kind != Kind.FLAG || Names.same(name, other.name));
    }

    /** Its namesake among the known ones, or else itself. */
    public DemandDriver among(Collection<DemandDriver> known) {
        return known.stream().filter(this::isSameAs).findFirst().orElse(this);
    }

    public enum Kind {
        /** 1 where the store was open, and 0 where it was closed. */
        OPEN,
        PRICE,
        /** 1 during a promotion, a display, a holiday or the like, and otherwise 0. */
        FLAG
    }
}
