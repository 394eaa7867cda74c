package org.sidestock.ui.state;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.NameIndex;
import org.sidestock.model.Store;
import org.sidestock.study.OutlookScope;

/** The product and store that Outlook shows. It is apart from the top bar's product, so that a look at one line does not narrow Today. */
public final class OutlookChoice {
    private final Workspace workspace;
    private @Nullable OutlookScope chosen;

    private OutlookChoice(Workspace workspace) {
        this.workspace = workspace;
    }

    public static OutlookChoice of(Session session) {
        return session.memory().controller(OutlookChoice.class, () -> new OutlookChoice(session.workspace()));
    }

    /** A product or store that is not in the project, such as the DC, gives way to the usual one. */
    public OutlookScope scope() {
        OutlookScope wanted = Objects.requireNonNullElseGet(
                chosen, () -> new OutlookScope(workspace.oneProduct(), OutlookScope.ALL_STORES));
        List<String> products = products();
        return new OutlookScope(
                products.contains(wanted.product()) || (wanted.allProducts() && products.size() > 1)
                        ? wanted.product()
                        : workspace.oneProduct(),
                stores().contains(wanted.store()) ? wanted.store() : OutlookScope.ALL_STORES);
    }

    /** With the new ones, which have no sales yet. */
    public List<String> products() {
        return NameIndex.ofRange(workspace.inputs()).names();
    }

    /** Those that take part. */
    public List<String> stores() {
        return workspace.inputs().network().stores().stream()
                .filter(Store::included)
                .map(Store::name)
                .toList();
    }

    /** Turns to Outlook. */
    public void show(OutlookScope scope) {
        chosen = scope;
        workspace.show(Place.OUTLOOK);
    }
}
