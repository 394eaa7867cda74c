package org.sidestock.ui.today;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.model.Inputs;
import org.sidestock.study.Comparison;
import org.sidestock.study.OutlookScope;
import org.sidestock.study.today.Alert;
import org.sidestock.study.today.LastingChanges;
import org.sidestock.text.BadInputException;
import org.sidestock.ui.state.OutlookChoice;
import org.sidestock.ui.state.Session;

/** A button beside each sentence that needs attention. Without words, it is its icon alone. */
record AttentionAction(String key, Feather icon, boolean withWords, IntConsumer onSentence) {
    static List<AttentionAction> ofAlerts(Session session, Alert.Kind kind, List<Alert> alerts) {
        AttentionAction outlook = new AttentionAction(
                "outlook.ofAlert",
                Feather.TRENDING_UP,
                false,
                at -> OutlookChoice.of(session)
                        .show(new OutlookScope(
                                alerts.get(at).product().isEmpty()
                                        ? Comparison.WHOLE_RANGE
                                        : alerts.get(at).product(),
                                alerts.get(at).site())));
        return switch (kind) {
            case STOPPED ->
                List.of(
                        outlook,
                        answer(session, "today.stillSelling", Feather.CHECK, alerts, LastingChanges::stillSelling),
                        answer(session, "today.ended", Feather.X, alerts, LastingChanges::ended));
            case NEW_PRODUCT ->
                List.of(
                        outlook,
                        answer(
                                session,
                                "today.listEverywhere",
                                Feather.CHECK,
                                alerts,
                                (inputs, alert) -> LastingChanges.listed(inputs, "", alert.product(), true)),
                        answer(
                                session,
                                "today.onlyWhereItSells",
                                Feather.X,
                                alerts,
                                (inputs, alert) -> LastingChanges.onlyWhereItSells(inputs, alert.product())));
            default -> List.of(outlook);
        };
    }

    private static AttentionAction answer(
            Session session, String key, Feather icon, List<Alert> alerts, BiFunction<Inputs, Alert, Inputs> change) {
        return new AttentionAction(key, icon, true, at -> {
            try {
                session.workspace().edit(inputs -> change.apply(inputs, alerts.get(at)));
            } catch (BadInputException e) {
                session.dialogs().error(e.reason());
            }
        });
    }
}
