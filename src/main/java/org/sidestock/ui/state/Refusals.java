package org.sidestock.ui.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.Message;

/** What the user has typed and was refused. While any of it stands, nothing is run, saved or exported on the old values. */
public final class Refusals {
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Map<Field, Refusal> standing = new LinkedHashMap<>();
    private Runnable handOver = () -> {};
    private int opening;

    private record Field(Place place, Object name) {}

    /** @param text what the field still shows; null for a table, whose cell goes back to its old value */
    private record Refusal(Message reason, @Nullable String text) {}

    Refusals(Workspace workspace, Dialogs dialogs) {
        this.workspace = workspace;
        this.dialogs = dialogs;
    }

    /** A shortcut does not move the focus, so the window must hand over a number that is still being typed. */
    public void finishTypingWith(Runnable typing) {
        handOver = typing;
    }

    public void finishTyping() {
        handOver.run();
    }

    /** It stands until the field, which is on the screen in view, is fixed. */
    public void ofField(Object name, String text, Message reason) {
        Refusal refusal = new Refusal(reason, text);
        // A field checks itself again as it loses the focus, by which time another screen may be in view.
        if (current().entrySet().stream()
                .noneMatch(each ->
                        each.getKey().name().equals(name) && each.getValue().equals(refusal))) {
            standing.put(inView(name), refusal);
        }
    }

    /** It stands until the next entry, or until it has been pointed out. */
    public void ofTable(Object name, Message reason) {
        current().put(inView(name), new Refusal(reason, null));
    }

    public void clear(Object name) {
        current().remove(inView(name));
    }

    /** For a field that is built again. */
    public Optional<String> textOf(Object name) {
        return Optional.ofNullable(current().get(inView(name))).map(Refusal::text);
    }

    /** Whether any input is still refused. If so, it also turns to that screen and shows the reason. A result screen's own fields matter only while it is in view. */
    public boolean blocksWork() {
        finishTyping();
        for (Field field : List.copyOf(current().keySet())) {
            if (field.place() == workspace.place() || !field.place().showsResults()) {
                // Drawing the screen puts a field right whose value has changed since, by Undo or from a file.
                workspace.show(field.place());
                Refusal refusal = standing.get(field);
                if (refusal != null) {
                    standing.values().removeIf(each -> each.text() == null);
                    dialogs.error(refusal.reason()
                            .then(Message.of(refusal.text() == null ? "window.cellRefused" : "window.fieldRefused")));
                    return true;
                }
            }
        }
        return false;
    }

    private Field inView(Object name) {
        return new Field(workspace.place(), name);
    }

    private Map<Field, Refusal> current() {
        if (opening != workspace.opening()) {
            opening = workspace.opening();
            standing.clear();
        }
        return standing;
    }
}
