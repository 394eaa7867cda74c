package org.sidestock.ui.kit;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.sidestock.text.Message;
import org.sidestock.ui.state.Session;

/**
 * Something that a menu item or button does.
 *
 * @param obstacle why it cannot run now, in a few words; empty if it can
 */
public record Command(Runnable action, Supplier<Optional<Message>> obstacle) {
    public static Command always(Runnable action) {
        return new Command(action, Optional::empty);
    }

    public static Command ofProject(Session session, Runnable action) {
        return always(action).needing(() -> session.workspace().project().isPresent(), "window.why.noProject");
    }

    public static Command search(Session session, Runnable action) {
        return ofProject(session, action).needing(session.runner()::canRun, "window.why.searching");
    }

    /** Run, which turns to the live curves. */
    public static Command runAll(Session session) {
        return search(session, () -> session.runner().runAll(true));
    }

    /** A study of the results on show, which must belong to the present inputs. */
    public static Command study(Session session, Runnable action) {
        return search(session, action)
                .needing(() -> !session.workspace().resultsAreOutOfDate(), "window.why.outOfDate");
    }

    public static Command exportResults(Session session) {
        return ofProject(session, session.documents()::exportResults)
                .needing(() -> session.workspace().results().isPresent(), "window.why.noResults");
    }

    /** With one more condition, which is asked only once the earlier ones hold. */
    public Command needing(BooleanSupplier condition, String reasonKey) {
        return new Command(
                action,
                () -> obstacle.get()
                        .or(() -> condition.getAsBoolean() ? Optional.empty() : Optional.of(Message.of(reasonKey))));
    }

    /** Runs it, or says in the status bar why it cannot run. */
    public void attempt(Session session, String name) {
        obstacle.get().ifPresentOrElse(why -> session.jobs().say(refusal(name, why)), action);
    }

    public static Message refusal(String name, Message why) {
        return Message.of("window.cannotNow", name.replace("…", ""), why);
    }
}
