package org.sidestock.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.NameIndex;
import org.sidestock.model.Names;
import org.sidestock.model.OpenOrder;
import org.sidestock.project.Project;
import org.sidestock.report.SendingWords;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import picocli.CommandLine.Option;

/** What became of earlier lists. */
final class SendingOptions {
    @Option(
            names = "--was-sent",
            order = 37,
            paramLabel = "yes|no",
            description = "Whether the list that was exported, and never marked, was sent.")
    @Nullable
    String wasSent;

    @Option(
            names = "--not-arrived",
            order = 38,
            paramLabel = "STORE[=PRODUCT]",
            description = "Orders that the latest count settled are still on their way. May be repeated.")
    List<String> notArrived = new ArrayList<>();

    /** Before any newer count is loaded, which then settles it like any other. */
    Project withAnswer(Project project) {
        Boolean sent = OptionValues.isFirst("--was-sent", wasSent, "yes", "no");
        return sent == null ? project : project.withExportSettled(sent);
    }

    Project withLateOrders(Project project) {
        Project changed = project;
        for (String given : notArrived) {
            String[] parts = given.split("=", 2);
            String store = NameIndex.ofNetwork(project.inputs()).find(parts[0]).orElse(parts[0]);
            Optional<String> product = Optional.of(parts)
                    .filter(both -> both.length > 1)
                    .map(both ->
                            NameIndex.ofRange(project.inputs()).find(both[1]).orElse(both[1]));
            Predicate<OpenOrder> late = order -> Names.same(order.store(), store)
                    && product.map(order.product()::equals).orElse(true);
            if (project.log().settled().stream().noneMatch(late)) {
                throw BadInputException.of(
                        "sending.notSettled",
                        given,
                        Message.listOf(project.log().settled().stream()
                                .map(OpenOrder::store)
                                .distinct()
                                .toList()),
                        project.log().settled().size());
            }
            changed = changed.withNotArrived(late);
        }
        return changed;
    }

    /** A command cannot wait for an answer, so it asks with each run until it gets one. */
    static Stream<Message> question(Project project) {
        return Stream.ofNullable(project.log().exported())
                .filter(list -> list.date().isBefore(project.inputs().sales().lastDay()))
                .map(list -> SendingWords.wasItSent(list).then(Message.of("sending.cli.answer")));
    }
}
