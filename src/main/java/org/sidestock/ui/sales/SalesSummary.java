package org.sidestock.ui.sales;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.Joining;
import org.sidestock.io.sales.RowGroup;
import org.sidestock.io.sales.RowKind;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;

/** The side panel of the sales' review: what must be settled, or what the choices give, with the choices that only some files need. */
final class SalesSummary extends VBox {
    private final Kit kit;
    private final ImportFields fields;
    private final SalesReviewController controller;
    private final Label heading = Kit.prose("", "heading");
    private final Label problem = text("import-problem", "problem");
    private final Label totals = text("import-totals");
    private final Label days = text("import-days");
    private final Label lists = text("import-lists");
    private final Label unused = text("import-unused");
    private final Label notes = text("import-notes", "muted");
    private final VBox kinds = Layouts.column();
    private final EventColumnBoxes events;
    private final VBox joining;
    private final VBox blankStores;
    private final VBox year;
    private List<String> kindsShown = List.of();

    SalesSummary(Kit kit, SalesReviewController controller) {
        this.kit = kit;
        this.fields = new ImportFields(kit);
        this.controller = controller;
        this.events = new EventColumnBoxes(kit, controller);
        ImportChoices chosen = controller.choices();
        joining = fields.field(
                Message.of("import.joining"),
                "import-joining",
                fields.orDetect(
                        List.of(Joining.values()),
                        chosen.joining(),
                        how -> kit.text(how.label()),
                        how -> controller.choose(before -> before.withJoining(how))));
        blankStores = fields.field(
                Message.of("import.blankStores"),
                "import-blank-stores",
                fields.either(
                        chosen.fillDown(),
                        "import.storeAbove",
                        "import.leaveOut",
                        above -> controller.choose(before -> before.withFillDown(above))));
        year = fields.field(
                Message.of("import.year"),
                "import-year",
                fields.number(
                        chosen.year(),
                        ImportChoices.FIRST_YEAR,
                        ImportChoices.LAST_YEAR,
                        typed -> controller.choose(before -> before.withYear(typed))));
        show(lists, controller.listsToo().stream(), "\n");
        Layouts.showIf(false, joining, blankStores, year);
        getStyleClass().add("column");
        setPadding(new Insets(0, kit.em(0.5), 0, 0));
        getChildren()
                .addAll(
                        heading,
                        problem,
                        totals,
                        days,
                        lists,
                        unused,
                        year,
                        joining,
                        blankStores,
                        kinds,
                        events,
                        notes);
    }

    private static Label text(String id, String... styles) {
        Label label = Kit.prose("", styles);
        label.setId(id);
        return label;
    }

    void draw() {
        Optional<SalesOutcome> outcome = controller.outcome();
        ImportChoices chosen = controller.choices();
        heading.setText(kit.text(
                !controller.canImport()
                        ? "import.toSettle"
                        : controller.isReading()
                                ? "import.reading"
                                : controller.answered().isEmpty() ? "import.willImport" : "import.checkAnswers"));
        show(problem, Stream.concat(controller.problem().stream(), controller.answered().stream()), "\n\n");
        show(totals, outcome.stream().flatMap(read -> read.totals().stream()), "\n");
        show(days, outcome.stream().map(SalesOutcome::days), "\n");
        Layouts.styleIf(outcome.filter(read -> !read.enoughDays()).isPresent(), days, "problem");
        List<String> unusedColumns = outcome.map(SalesOutcome::unusedColumns)
                .orElse(controller.preview().unusedColumns());
        show(
                unused,
                Stream.of(Message.of("import.unusedColumns", Message.allOf(unusedColumns)))
                        .filter(said -> !unusedColumns.isEmpty()),
                "\n");
        show(
                notes,
                outcome.stream()
                        .flatMap(read -> read.notes().stream())
                        .filter(note -> !note.key().equals("import.rowGroups")),
                "\n\n");
        Stream.of(totals, days, notes).forEach(label -> label.setDisable(controller.isReading()));
        // Once shown, a control stays, so that it does not vanish under the user's hand.
        Layouts.showIf(
                joining.isVisible()
                        || chosen.joining() != null
                        || controller.preview().read().size() > 1
                        || controller.isOffered("--join"),
                joining);
        Layouts.showIf(
                blankStores.isVisible() || chosen.fillDown() != null || controller.isOffered("--blank-stores"),
                blankStores);
        Layouts.showIf(year.isVisible() || chosen.year() != null || controller.isOffered("--year"), year);
        events.draw();
        List<RowGroup> inDoubt = controller.preview().rowsInDoubt();
        if (inDoubt.isEmpty()) {
            outcome.ifPresent(read -> drawKinds(read.rowGroups(), false));
        } else {
            drawKinds(inDoubt, true);
        }
    }

    private void show(Label label, Stream<Message> lines, String between) {
        label.setText(lines.map(kit::text).flatMap(String::lines).collect(Collectors.joining(between)));
    }

    /** They stay through a refusal, so that a choice that led to it can be taken back. */
    private void drawKinds(List<RowGroup> groups, boolean inDoubt) {
        List<String> wanted = groups.stream()
                .map(group -> group.key() + group.units() + inDoubt)
                .toList();
        if (!wanted.equals(kindsShown)) {
            kindsShown = wanted;
            kinds.getChildren()
                    .setAll(IntStream.range(0, groups.size())
                            .mapToObj(at -> kindField(groups.get(at), at, inDoubt))
                            .toList());
        }
        Layouts.showIf(!groups.isEmpty(), kinds);
    }

    /** Rows that are in doubt show no kind, so that choosing any is a change. */
    private Node kindField(RowGroup group, int number, boolean inDoubt) {
        Choice<RowKind> choice = new Choice<RowKind>(
                        kind -> kit.text(kind.label()), kind -> controller.chooseRows(group, kind))
                .offer(List.of(RowKind.values()), inDoubt ? null : group.kind());
        choice.setPromptText(kit.text("import.choose"));
        return fields.field(
                inDoubt
                        ? Message.of("import.rowsInDoubt", group.column(), group.valueLabel())
                        : Message.of(
                                "import.rowsWith", group.column(), group.valueLabel(), Figures.plain(group.units())),
                "import-rows-" + number,
                choice);
    }
}
