package org.sidestock.model;

import java.time.LocalDate;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** A promotion, a closure or anything else that moves demand, from one day to another. A blank store, product or category means all. */
public record CalendarEvent(
        String name, LocalDate from, LocalDate to, String store, String product, String category, Effect effect) {
    public static final Column NAME = Column.of("event", Message.of("calendar.event"), Column.Type.TEXT);
    public static final Column FROM = Column.of("starts", Message.of("calendar.from"), Column.Type.DATE);
    public static final Column TO = Column.of("ends", Message.of("calendar.to"), Column.Type.DATE);
    public static final Column CATEGORY = Column.of("category", Message.of("calendar.category"), Column.Type.CATEGORY);
    public static final Column EFFECT = Column.of("effect", Message.of("calendar.effect"), Column.Type.EFFECT);

    public static final InputList<CalendarEvent> LIST = InputList.<CalendarEvent>declare(
                    "events", Message.of("calendar.events"), Message.of("calendar.about.events"))
            .column(NAME, CalendarEvent::name)
            .column(FROM, CalendarEvent::from)
            .column(TO, CalendarEvent::to)
            .column(Column.STORE, CalendarEvent::store)
            .column(Column.PRODUCT, CalendarEvent::product)
            .column(CATEGORY, CalendarEvent::category)
            .column(EFFECT, event -> event.effect().label().english())
            .key(NAME, FROM, Column.STORE, Column.PRODUCT, CATEGORY)
            .optional(Column.STORE, Column.PRODUCT, CATEGORY, EFFECT)
            .affectsRun()
            .tab(Message.of("calendar.events"), Message.of("calendar.eventsHelp"))
            .build(row -> new CalendarEvent(
                    row.text(NAME),
                    row.date(FROM),
                    row.date(TO),
                    row.text(Column.STORE),
                    row.text(Column.PRODUCT),
                    row.text(CATEGORY),
                    Effect.parse(row.text(EFFECT))));

    public CalendarEvent {
        name = Names.tidy(name);
        if (name.isEmpty()) {
            throw BadInputException.of("model.blankName");
        }
        if (to.isBefore(from)) {
            throw BadInputException.of("calendar.endsBeforeItStarts", name, to, from);
        }
        if (effect.equals(Effect.CLOSED) && !(product.isEmpty() && category.isEmpty())) {
            throw BadInputException.of("calendar.closesAProduct", name);
        }
    }

    public boolean coversStore(String storeName) {
        return store.isEmpty() || Names.same(store, storeName);
    }

    public boolean coversProduct(ProductDetails details) {
        return (product.isEmpty() || Names.same(product, details.product()))
                && (category.isEmpty() || Names.same(category, details.category()));
    }
}
