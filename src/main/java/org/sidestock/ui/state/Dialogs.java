package org.sidestock.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.project.Project;
import org.sidestock.text.Message;

/** What the window asks the user. An answer comes later, through a callback, and not at all if they cancel. */
public interface Dialogs {
    /** The system's file dialogs, which cannot run in a test. */
    interface FilePicker {
        /** Empty if the user cancels. */
        List<Path> toOpen(Message title, List<String> patterns);

        Optional<Path> toSave(Message title, String suggestedName);
    }

    FilePicker files();

    Printers printers();

    void error(Message reason);

    /** Offers two answers, or to cancel. The first is the default button. */
    void ask(String titleKey, Message question, String firstKey, Runnable first, String secondKey, Runnable second);

    /** The review of every file. The user may change what each is taken for, so the files come back sorted anew. */
    void confirmImport(
            IncomingFiles files,
            ImportChoices choices,
            @Nullable Message problem,
            BiConsumer<IncomingFiles, ImportChoices> chosen);

    /** With the answer comes what the user ticked, to be applied to the updated project. */
    void confirmUpdate(UpdateProposal proposal, BiConsumer<UpdateProposal.Answer, UnaryOperator<Project>> answered);
}
