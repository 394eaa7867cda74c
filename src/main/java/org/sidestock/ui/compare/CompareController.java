package org.sidestock.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.report.Answer;
import org.sidestock.report.AnswerGrids;
import org.sidestock.report.ResultNotes;
import org.sidestock.report.Verdict;
import org.sidestock.text.Message;
import org.sidestock.ui.state.Computed;
import org.sidestock.ui.state.Jobs;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/** Which period is on show, and the words around it. */
final class CompareController {
    private final Session session;
    private final Computed<List<Message>> notes;

    /** The user's choice of period lapses when this changes, so that the cards follow a new verdict. */
    private boolean verdictWasOfUnseenDays;

    private @Nullable Boolean chosenUnseen;

    CompareController(Session session) {
        this.session = session;
        this.notes = new Computed<>(session.jobs());
    }

    void choosePeriod(boolean unseen) {
        chosenUnseen = unseen;
    }

    boolean showsUnseenDays(Answer answer) {
        if (answer.restsOnUnseenDays() != verdictWasOfUnseenDays) {
            verdictWasOfUnseenDays = answer.restsOnUnseenDays();
            chosenUnseen = null;
        }
        return chosenUnseen == null
                ? answer.restsOnUnseenDays()
                : chosenUnseen && answer.unseenDays().isPresent();
    }

    Message caption(Answer answer, boolean unseen) {
        Message days = AnswerGrids.caption(answer, unseen);
        if (unseen != answer.restsOnUnseenDays()) {
            return days.then(Message.of(unseen ? "compare.verdictOfAllDays" : "compare.verdictOfUnseenDays"));
        }
        return Verdict.remarks(answer).stream()
                .reduce(
                        session.jobs().isRunning(Jobs.Kind.TESTING)
                                ? days.then(Message.of("compare.beingTested"))
                                : days,
                        Message::then);
    }

    /** What the figures rest on; empty while they are being gathered from a range's products. */
    Optional<List<Message>> notes(Shown shown, Runnable ready) {
        return notes.get(
                List.of(shown),
                progress -> shown.comparison().isOfRange() || !shown.results().isRange()
                        ? ResultNotes.of(shown.onShow())
                        : Stream.concat(
                                        ResultNotes.of(shown.comparison()).stream(),
                                        shown.inputs().importNotes().stream())
                                .toList(),
                ready);
    }
}
