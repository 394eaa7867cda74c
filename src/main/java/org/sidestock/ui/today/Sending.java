package org.sidestock.ui.today;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.sidestock.project.Project;
import org.sidestock.study.today.SentList;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.LateOrders;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Workspace;

/** Records what became of today's list: that it was exported, that it was sent, and that it was not after all. */
final class Sending {
    private final Workspace workspace;

    Sending(Workspace workspace) {
        this.workspace = workspace;
    }

    /** To be run once the list is in a file or on paper. It does nothing if the list was marked, or the inputs changed, meanwhile. */
    Runnable exportOf(Today list) {
        List<?> before = state();
        return () -> {
            if (before.equals(state())) {
                workspace.recordExport(list);
            }
        };
    }

    private List<?> state() {
        Project project = workspace.project().orElseThrow();
        return List.of(workspace.opening(), project.inputs(), project.log().sent());
    }

    /** Asks first where there is a doubt. */
    void mark(Kit kit, Node owner, Today list) {
        Project project = workspace.project().orElseThrow();
        List<Message> doubts = new ArrayList<>(project.doubtsAboutSending(list));
        SentList exported = project.log().exported();
        if (exported != null
                && exported.date().equals(list.date())
                && !exported.lines().equals(SentList.of(list).lines())) {
            doubts.add(Message.of("today.changedSinceExport"));
        }
        Runnable send = () -> workspace.editProject(open -> open.withSent(list));
        if (doubts.isEmpty()) {
            send.run();
        } else {
            Label why = Kit.prose(kit.text(doubts.stream().reduce(Message::then).orElseThrow()));
            why.setId("dialog-text");
            new FormDialog(kit, Message.of("today.sendTitle"), "today.sendAnyway", send, why)
                    .cautious()
                    .showOver(kit, owner);
        }
    }

    void takeBack() {
        workspace.editProject(Project::withoutSent);
    }

    void chooseLateOrders(Kit kit, Node owner) {
        LateOrders orders =
                new LateOrders(kit, workspace.project().orElseThrow().log().settled());
        new FormDialog(
                        kit,
                        Message.of("today.lateOrders"),
                        "today.markLateNow",
                        () -> workspace.editProject(orders::appliedTo),
                        kit.hint("today.lateHelp"),
                        Layouts.grow(orders.node()))
                .showOver(kit, owner);
    }
}
