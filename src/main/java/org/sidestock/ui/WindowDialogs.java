package org.sidestock.ui;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.project.Project;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.DialogWindow;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.sales.ImportDialog;
import org.sidestock.ui.sales.ReviewController;
import org.sidestock.ui.sales.UpdateDialog;
import org.sidestock.ui.state.Dialogs;
import org.sidestock.ui.state.IncomingFiles;
import org.sidestock.ui.state.Jobs;
import org.sidestock.ui.state.Printers;
import org.sidestock.ui.state.UpdateProposal;

/** The dialogs over the window, in its language and look. None of them blocks the JavaFX thread. */
final class WindowDialogs implements Dialogs {
    private final Stage owner;
    private final FilePicker files;
    private final Printers printers;
    private final Supplier<Kit> kit;
    private final Supplier<Jobs> jobs;
    private final Set<Message> errorsOnShow = new HashSet<>();

    WindowDialogs(Stage owner, FilePicker files, Printers printers, Supplier<Kit> kit, Supplier<Jobs> jobs) {
        this.owner = owner;
        this.files = files;
        this.printers = printers;
        this.kit = kit;
        this.jobs = jobs;
    }

    @Override
    public FilePicker files() {
        return files;
    }

    @Override
    public Printers printers() {
        return printers;
    }

    /** An error that recurs, as one in drawing would, is shown once. */
    @Override
    public void error(Message reason) {
        if (errorsOnShow.add(reason)) {
            Dialog<ButtonType> dialog =
                    message("window.problem", reason, button("window.close", ButtonBar.ButtonData.CANCEL_CLOSE));
            dialog.setOnHidden(event -> errorsOnShow.remove(reason));
            show(dialog);
        }
    }

    @Override
    public void ask(String titleKey, Message question, String safeKey, Runnable safe, String riskyKey, Runnable risky) {
        ButtonType yes = button(safeKey, ButtonBar.ButtonData.YES);
        ButtonType no = button(riskyKey, ButtonBar.ButtonData.NO);
        Dialog<ButtonType> dialog =
                message(titleKey, question, yes, no, kit.get().cancelButton());
        dialog.setOnHidden(event -> Optional.ofNullable(dialog.getResult())
                .map(Map.of(yes, safe, no, risky)::get)
                .ifPresent(Platform::runLater));
        show(dialog);
    }

    @Override
    public void confirmImport(
            IncomingFiles incoming,
            ImportChoices choices,
            @Nullable Message problem,
            BiConsumer<IncomingFiles, ImportChoices> chosen) {
        show(new ImportDialog(kit.get(), new ReviewController(jobs.get(), incoming, choices, problem), chosen));
    }

    @Override
    public void confirmUpdate(
            UpdateProposal proposal, BiConsumer<UpdateProposal.Answer, UnaryOperator<Project>> answered) {
        show(new UpdateDialog(kit.get(), proposal, answered));
    }

    void help() {
        show(new HelpDialog(kit.get()));
    }

    private ButtonType button(String key, ButtonBar.ButtonData role) {
        return new ButtonType(kit.get().text(key), role);
    }

    private Dialog<ButtonType> message(String titleKey, Message text, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        Label words = Kit.prose(kit.get().text(text));
        words.setId("dialog-text");
        words.setPrefWidth(kit.get().em(36));
        dialog.setTitle("Sidestock");
        dialog.getDialogPane().setContent(Layouts.column(kit.get().label(titleKey, "verdict"), words));
        dialog.getDialogPane().getButtonTypes().addAll(buttons);
        return dialog;
    }

    private void show(Dialog<?> dialog) {
        DialogWindow.show(kit.get(), owner, dialog);
    }
}
