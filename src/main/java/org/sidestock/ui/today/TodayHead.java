package org.sidestock.ui.today;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.optimize.Origin;
import org.sidestock.policy.Model;
import org.sidestock.project.OrderLog;
import org.sidestock.report.Answer;
import org.sidestock.report.SendingWords;
import org.sidestock.report.TodayWords;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Session;

/** What the list comes to and the figures to judge it by, whether it was sent, and any reason to distrust it. */
final class TodayHead {
    private final Kit kit;
    private final Choice<Model> model;
    private final Label summary = Layouts.grow(Kit.prose("", "heading", "lead"));
    private final Label scale = Layouts.grow(Kit.prose("", "muted", "small-print"));
    private final Label outOfDate = Kit.prose("", "problem");
    private final Label leftOut = Kit.prose("", "caution");
    private final Label dcEstimated = Kit.prose("", "caution");
    private final Label advice = Kit.prose("", "muted");
    private final Label sent = Layouts.grow(Kit.prose(""));
    private final Button takeBack;
    private final Button markExported;
    private final Node banner;
    private final Node node;

    TodayHead(Session session, Kit kit, TodayController controller, OutputButtons outputs) {
        this.kit = kit;
        model = new Choice<>(each -> kit.text(each.label()), controller::choose);
        model.setMinWidth(Region.USE_PREF_SIZE);
        takeBack =
                kit.button("today.takeBack", Feather.ROTATE_CCW, new Sending(session.workspace())::takeBack, "small");
        markExported = kit.button("today.markSent", Feather.SEND, outputs::markAsSent, "small", "accent");
        markExported.setId("today-markExported");
        banner = Layouts.styled(Layouts.row(sent, markExported, takeBack), "banner", "notice");
        summary.setId("today-summary");
        scale.setId("today-scale");
        sent.setId("today-sent");
        leftOut.setId("today-leftOut");
        advice.setId("today-advice");
        dcEstimated.setId("today-dcEstimated");
        outOfDate.setId("today-outOfDate");
        HBox follow = kit.labelled("today.policy", model);
        follow.setMinWidth(Region.USE_PREF_SIZE);
        node = Layouts.column(
                banner,
                Layouts.row(summary, outputs.node()),
                Layouts.row(scale, follow),
                advice,
                outOfDate,
                leftOut,
                dcEstimated);
    }

    Node node() {
        return node;
    }

    void show(Today today, List<Model> models, OrderLog log) {
        int all = today.inputs().sales().products().size();
        model.offer(models, today.model());
        outOfDate.setText(TodayWords.outOfDate(today).map(kit::text).orElse(""));
        dcEstimated.setText(today.dcEstimates() == 0 ? "" : kit.text("today.dcEstimated", today.dcEstimates()));
        leftOut.setText(
                today.products().size() < all
                        ? kit.text("today.leftOut", today.products().size(), all)
                        : "");
        showSent(today.date(), log);
    }

    private void showSent(LocalDate date, OrderLog log) {
        List<Message> sentences = new ArrayList<>(
                log.sentOn(date).stream().map(SendingWords::marked).toList());
        boolean marked = !sentences.isEmpty();
        boolean exported = log.exported() != null && log.exported().date().equals(date);
        if (marked) {
            sentences.add(Message.of("today.onTop"));
        }
        if (exported) {
            sentences.add(Message.of("today.exported"));
        }
        sent.setText(sentences.stream().reduce(Message::then).map(kit::text).orElse(""));
        Layouts.showIf(marked, takeBack);
        Layouts.showIf(exported, markExported);
        Layouts.showIf(marked || exported, banner);
    }

    void show(TodayController.Summary figures) {
        summary.setText(kit.text(figures.headline()));
        scale.setText(kit.text(figures.scale()));
    }

    void showAdvice(Answer answer, Today today) {
        boolean stopped =
                today.products().stream().anyMatch(product -> product.fit().origin() == Origin.STOPPED);
        boolean advisesAnother = answer.restsOnUnseenDays() && !answer.advised().equals(today.model());
        advice.setText(
                stopped
                        ? kit.text("today.stoppedEarly")
                        : advisesAnother
                                ? kit.text("today.advised", answer.advised().label())
                                : "");
        Layouts.styleIf(stopped, advice, "problem");
        Layouts.styleIf(!stopped, advice, "muted");
    }
}
