package org.sidestock.model;

import java.util.stream.Stream;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/**
 * The days on which stores can send each other stock.
 *
 * @param weekdays none stands for the review days
 */
public record TransferDays(Weekdays weekdays) {
    public static final TransferDays EVERY_DAY = new TransferDays(Weekdays.ALL);
    public static final TransferDays REVIEW_DAYS = new TransferDays(Weekdays.NONE);

    /** Weekdays, or "review days". A blank is every day. */
    public static TransferDays parse(String text) {
        Message review = REVIEW_DAYS.label();
        if (Stream.of(review.english(), review.chinese(), "review day", "review-days")
                .anyMatch(spelling -> Names.same(spelling, text))) {
            return REVIEW_DAYS;
        }
        try {
            Weekdays weekdays = Weekdays.parse(text);
            // "None" must not become every day.
            if (weekdays.isEmpty() && !text.isBlank()) {
                throw BadInputException.of("calendar.unknownWeekday", text);
            }
            return weekdays.isEmpty() ? EVERY_DAY : new TransferDays(weekdays);
        } catch (BadInputException unknown) {
            throw new BadInputException(Message.of("calendar.unknownTransferDays", Names.tidy(text)), unknown);
        }
    }

    public boolean areReviewDays() {
        return weekdays.isEmpty();
    }

    public Message label() {
        return areReviewDays()
                ? Message.of("calendar.reviewDays")
                : weekdays.equals(Weekdays.ALL) ? Message.of("calendar.everyDay") : weekdays.label();
    }
}
