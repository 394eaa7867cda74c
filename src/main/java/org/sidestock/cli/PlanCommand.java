package org.sidestock.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.export.CsvLayout;
import org.sidestock.io.export.TodayCsv;
import org.sidestock.io.export.TodayWorkbook;
import org.sidestock.model.NameIndex;
import org.sidestock.model.Progress;
import org.sidestock.optimize.Execution;
import org.sidestock.policy.Model;
import org.sidestock.project.Project;
import org.sidestock.project.ReusableResults;
import org.sidestock.report.SendingWords;
import org.sidestock.study.Portfolio;
import org.sidestock.study.today.Today;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        modelTransformer = PolicyOptions.Adder.class,
        description =
                "Today's orders and transfers, from the Stock sheet and one model's policy (default: recommended).")
final class PlanCommand extends StudyCommand {

    @Mixin
    CsvOptions csv = new CsvOptions();

    private CsvLayout layout = CsvLayout.DEFAULT;

    @Option(
            names = "--levels-csv",
            order = 34,
            paramLabel = "FILE.csv",
            description = "Write Store, Product, Min and Max, which read back as current rules.")
    @Nullable
    Path levelsCsv;

    @Option(
            names = "--pick-lists",
            order = 35,
            paramLabel = "FILE.xlsx",
            description = "Write a page to print for each delivery and trip.")
    @Nullable
    Path pickLists;

    @Option(
            names = "--send",
            order = 36,
            description = "With --save, mark the list as sent, so that it is never proposed again.")
    boolean send;

    @Option(
            names = "--send-early",
            order = 36,
            paramLabel = "STORE",
            description = "Make this store's provisional delivery part of the list. May be repeated.")
    List<String> sentEarly = new ArrayList<>();

    @Option(names = "--unsend", order = 36, description = "With --save, first take back what was marked as sent today.")
    boolean unsend;

    @Option(
            names = "--force",
            order = 36,
            description = "Send a list that is out of date, or a second one for the same day.")
    boolean force;

    @Mixin
    SendingOptions earlier = new SendingOptions();

    @Override
    Project prepared(Project project) {
        if ((send || unsend) && save == null) {
            throw BadInputException.of("sending.cli.needsSave");
        }
        // Before the search, so that it is not lost to a slip in the layout.
        layout = csv.layout(project);
        Project answered = earlier.withLateOrders(earlier.withAnswer(csv.keptIn(project)));
        return unsend ? answered.withoutSent() : answered;
    }

    /** The window then follows the same model. */
    @Override
    Project withListRecorded(Project project, Today today) {
        Project following = project.todaysModel().equals(today.model())
                ? project
                : project.withToday(project.today().withModel(today.model()));
        if (!send) {
            return csv.file != null || pickLists != null ? following.withExported(today) : following;
        }
        List<Message> doubts = project.doubtsAboutSending(today);
        if (!doubts.isEmpty() && !force) {
            throw BadInputException.of(
                    "sending.cli.refused", doubts.stream().reduce(Message::then).orElseThrow());
        }
        return today.trucksToSend().isEmpty() ? following : following.withSent(today);
    }

    @Override
    Stream<Message> notes(Project project) {
        return Stream.of(
                        project.log().sentOn(project.inputs().sales().lastDay()).stream()
                                .map(SendingWords::marked),
                        SendingOptions.question(project),
                        csv.notes(),
                        SendingWords.settlement(project.log()).stream())
                .flatMap(notes -> notes);
    }

    @Override
    Portfolio study(Project project, List<String> products, Execution execution) {

        PolicyOptions policy = new PolicyOptions(spec);
        return policy.isGiven()
                ? policy.costed(project, products, List.of(model(project)))
                : new ReusableResults(project, products).forList(model(project), execution);
    }

    /** The one that is asked for, or that the project's Today follows, or else the last of its models. */
    private Model model(Project project) {
        List<Model> offered = project.options().models();
        return search.onlyModel()
                .or(() -> Optional.ofNullable(
                        project.results() == null ? project.today().model() : project.todaysModel()))
                .orElse(offered.get(offered.size() - 1));
    }

    @Override
    Today today(Project project) {
        Today today = project.planToday(model(project), Progress.NONE);
        NameIndex stores = NameIndex.ofNetwork(project.inputs());
        return today.withSentEarly(Stream.concat(
                        today.sentEarly().stream(),
                        sentEarly.stream()
                                .map(name -> stores.find(name)
                                        .orElseThrow(() -> BadInputException.of(
                                                "stock.unknownStore", name, stores.nearest(name)))))
                .collect(Collectors.toSet()));
    }

    @Override
    boolean printsComparison() {
        return false;
    }

    @Override
    List<Path> outputs() {
        return Stream.concat(
                        super.outputs().stream(),
                        Stream.of(csv.file, levelsCsv, pickLists).filter(Objects::nonNull))
                .toList();
    }

    @Override
    void writeMore(Today today) {
        if (csv.file != null) {
            List<Path> written = TodayCsv.write(csv.file, today, layout, language, input.files());
            if (layout.filePerTruck()) {
                note(TodayCsv.written(written));
            }
        }
        if (levelsCsv != null) {
            TodayCsv.writeLevels(levelsCsv, today);
        }
        if (pickLists != null) {
            TodayWorkbook.writePickLists(pickLists, today, today.trucks(), language);
        }
    }
}
