package org.sidestock.ui.sales;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.model.OpenOrder;
import org.sidestock.project.Project;
import org.sidestock.project.Succession;
import org.sidestock.report.SendingWords;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.LateOrders;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.UpdateProposal;

/** Shows what an update of the sales would change, with any sign of a wrong file first. */
public final class UpdateDialog extends Dialog<ButtonType> {
    private final Kit kit;
    private final List<UnaryOperator<Project>> ticks = new ArrayList<>();
    private final Map<ButtonType, UpdateProposal.Answer> answers = new HashMap<>();

    public UpdateDialog(
            Kit kit, UpdateProposal proposal, BiConsumer<UpdateProposal.Answer, UnaryOperator<Project>> answered) {
        this.kit = kit;
        boolean doubtful = !proposal.doubts().isEmpty();
        VBox lines = Layouts.styled(Layouts.column(), "beside-scroll-bar");
        section(lines, "sales.updateDoubts", proposal.doubts(), "problem");
        proposal.successions().forEach(succession -> lines.getChildren().add(joining(succession)));
        section(lines, "today.settledTitle", proposal.settlement());
        if (!proposal.settlement().isEmpty()
                && proposal.after() != null
                && !proposal.after().log().settled().isEmpty()) {
            lines.getChildren().add(lateOrders(proposal.after().log().settled()));
        }
        section(lines, "sales.updateChanges", proposal.changes());
        section(lines, "sales.updateNotes", proposal.notes(), "muted");
        ScrollPane scroll = Layouts.grow(new ScrollPane(lines));
        scroll.setFitToWidth(true);
        VBox content = Layouts.column(
                Kit.prose(kit.text("sales.updateTitle", proposal.files()), "verdict"),
                scroll,
                kit.hint("sales.updateHelp"));
        content.setPrefSize(kit.em(54), kit.em(28));
        setTitle("Sidestock");
        getDialogPane().setContent(content);
        offer("sales.checkReading", UpdateProposal.Answer.CHECK_READING, ButtonBar.ButtonData.LEFT);
        offer("sales.newProject", UpdateProposal.Answer.NEW_PROJECT, ButtonBar.ButtonData.LEFT);
        if (proposal.after() != null) {
            // Enter must not take a file that looks wrong.
            offer(
                    doubtful ? "sales.updateAnyway" : "sales.update",
                    UpdateProposal.Answer.UPDATE,
                    doubtful ? ButtonBar.ButtonData.APPLY : ButtonBar.ButtonData.OK_DONE);
        }
        ButtonType cancel = kit.cancelButton();
        getDialogPane().getButtonTypes().add(cancel);
        ButtonBar.setButtonUniformSize(getDialogPane().lookupButton(cancel), false);
        setOnShown(event -> getDialogPane().getButtonTypes().stream()
                .filter(type -> doubtful ? type.equals(cancel) : answers.get(type) == UpdateProposal.Answer.UPDATE)
                .forEach(type -> getDialogPane().lookupButton(type).requestFocus()));
        setOnHidden(event -> Optional.ofNullable(answers.get(getResult()))
                .ifPresent(answer -> Platform.runLater(() -> answered.accept(answer, this::withTicks))));
    }

    private Project withTicks(Project updated) {
        Project project = updated;
        for (UnaryOperator<Project> tick : ticks) {
            project = tick.apply(project);
        }
        return project;
    }

    private Node joining(Succession succession) {
        CheckBox join = kit.named("today.join", kit.checkBox(Message.of("today.join"), any -> {}));
        ticks.add(project -> join.isSelected() ? project.withInputs(succession.appliedTo(project.inputs())) : project);
        return Layouts.row(Layouts.grow(Kit.prose(kit.text(SendingWords.offer(succession)), "caution")), join);
    }

    private Node lateOrders(List<OpenOrder> settled) {
        LateOrders orders = new LateOrders(kit, settled);
        ticks.add(orders::appliedTo);
        Button open = kit.button(
                "today.markLate",
                Feather.TRUCK,
                () -> Layouts.showIf(!orders.node().isVisible(), orders.node()),
                "small");
        open.setId("update-markLate");
        Layouts.showIf(false, orders.node());
        return Layouts.column(open, orders.node());
    }

    private void section(VBox lines, String titleKey, List<Message> messages, String... styles) {
        if (!messages.isEmpty()) {
            VBox section = new VBox(kit.em(0.3), kit.label(titleKey, "heading"));
            messages.forEach(message -> section.getChildren().add(Kit.prose(kit.text(message), styles)));
            lines.getChildren().add(kit.named(titleKey, section));
        }
    }

    private void offer(String key, UpdateProposal.Answer answer, ButtonBar.ButtonData role) {
        ButtonType type = new ButtonType(kit.text(key), role);
        answers.put(type, answer);
        getDialogPane().getButtonTypes().add(type);
        ButtonBar.setButtonUniformSize(kit.named(key, getDialogPane().lookupButton(type)), false);
    }
}
