package org.sidestock.ui.state;

import java.util.function.Function;
import org.sidestock.report.SendingWords;
import org.sidestock.study.today.SentList;

/** Before newer sales or a newer count come in, asks whether a list that was exported and never marked was sent. */
final class ExportQuestion {
    private ExportQuestion() {}

    /** False where there is nothing to ask. Otherwise the answer is an edit of its own, after which the work goes on. */
    static boolean ask(Workspace workspace, Dialogs dialogs, Runnable next) {
        SentList exported = workspace.project().orElseThrow().log().exported();
        if (exported == null) {
            return false;
        }
        Function<Boolean, Runnable> answer = sent -> () -> {
            workspace.editProject(project -> project.withExportSettled(sent));
            next.run();
        };
        dialogs.ask(
                "today.wasSentTitle",
                SendingWords.wasItSent(exported),
                "today.wasSent",
                answer.apply(true),
                "today.wasNotSent",
                answer.apply(false));
        return true;
    }
}
