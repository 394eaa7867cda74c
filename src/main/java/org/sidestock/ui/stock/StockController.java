package org.sidestock.ui.stock;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.InputList;
import org.sidestock.model.Inputs;
import org.sidestock.model.ListRow;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.state.Latest;
import org.sidestock.ui.state.Place;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Workspace;

/** Edits the lists. A row that is only begun is kept here, since the inputs hold only complete ones. */
public final class StockController {
    private final Workspace workspace;
    private final Map<InputList<?>, List<ListRow>> begun = new HashMap<>();

    private @Nullable InputList<?> wanted;

    private StockController(Workspace workspace) {
        this.workspace = workspace;
    }

    public static StockController of(Session session) {
        return session.memory().controller(StockController.class, () -> new StockController(session.workspace()));
    }

    /** Turns to the list's tab. */
    public void open(InputList<?> list) {
        wanted = list;
        workspace.show(Place.STOCK);
    }

    /** The list that was last opened, once. */
    Optional<InputList<?>> takeWanted() {
        Optional<InputList<?>> list = Optional.ofNullable(wanted);
        wanted = null;
        return list;
    }

    void load(InputList<?> list, String filter, Latest<ListTable.Shown> latest) {
        Inputs inputs = workspace.inputs();
        List<ListRow> rows = begun(list);
        latest.request(List.of(inputs, rows, filter), () -> new ListTable(list, inputs, rows, filter).shown());
    }

    private List<ListRow> begun(InputList<?> list) {
        return begun.getOrDefault(list, List.of());
    }

    /** On the inputs as they are now: quick typing may be ahead of the table on show. */
    void enter(InputList<?> list, String filter, List<GridTable.Entry> entries) {
        if (!entries.isEmpty()) {
            ListTable.Edited edited = new ListTable(list, workspace.inputs(), begun(list), filter).edited(entries);
            begun.put(list, edited.begun());
            workspace.edit(inputs -> edited.inputs());
        }
    }

    void clear(InputList<?> list) {
        begun.remove(list);
        workspace.edit(inputs -> inputs.withLists(inputs.lists().withRows(list, List.of())));
    }

    /** For a count that the user has brought up to date by typing. */
    void dateCountToday() {
        workspace.edit(inputs -> inputs.withStock(inputs.stock()));
    }
}
