package org.sidestock.ui.sales;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.sidestock.io.lists.ListChoices;
import org.sidestock.io.lists.RowStatus;
import org.sidestock.io.lists.SheetReview;
import org.sidestock.model.Column;
import org.sidestock.model.InputLists;
import org.sidestock.report.Grid;
import org.sidestock.report.RankedNotes;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;

/** One list's review: what it is taken for, the role of each column, each status with its units, and the totals. */
final class ListReviewPane extends VBox {
    private final Kit kit;
    private final ImportFields fields;
    private final ReviewController controller;
    private final String id;
    private final Choice<String> kind;
    private final List<Choice<Optional<Column>>> roles = new ArrayList<>();
    private final FlowPane roleFields = Layouts.toolbar();
    private final GridTable rows;
    private final Label heading = Kit.prose("", "heading");
    private final Label problem = Kit.prose("", "problem");
    private final Label totals = Kit.prose("");
    private final Label deductions = Kit.prose("", "muted");
    private final Label notes = Kit.prose("", "muted");
    private final VBox statuses = Layouts.column();
    private SheetReview sheet;
    private List<String> headersShown = List.of();
    private List<String> statusesShown = List.of();

    ListReviewPane(Kit kit, ReviewController controller, SheetReview first, int number) {
        this.kit = kit;
        this.fields = new ImportFields(kit);
        this.controller = controller;
        this.sheet = first;
        this.id = "list" + number;
        this.kind = fields.kinds(chosen -> controller.takeAs(sheet, chosen));
        this.rows = new GridTable(kit, "sales.preview").withWholeTexts().withCodes();
        rows.setId(id + "-preview");
        problem.setId(id + "-problem");
        totals.setId(id + "-totals");
        VBox kindField = fields.field(Message.of("import.takenFor"), id + "-kind", kind);
        kindField.setMaxWidth(kit.em(16));
        getStyleClass().add("column");
        getChildren()
                .addAll(
                        kindField,
                        roleFields,
                        Layouts.grow(Layouts.columns(
                                List.of(
                                        Layouts.column(Layouts.grow(rows)),
                                        ImportFields.sidePanel(Layouts.styled(
                                                Layouts.column(heading, problem, totals, deductions, statuses, notes),
                                                "beside-scroll-bar"))),
                                3,
                                2)));
    }

    void draw(SheetReview fresh, ReviewController.Lists lists) {
        sheet = fresh;
        Message refusal = lists.refused().get(sheet.fileName());
        boolean read = refusal == null && sheet.kind() != null;
        kind.offer(ListChoices.kinds(), controller.kindOf(sheet));
        drawRoles();
        drawStatuses();
        rows.show(new Grid(sheet.headers(), sheet.firstRows().stream()));
        heading.setText(kit.text(refusal != null ? "import.toSettle" : read ? "import.willImport" : "import.notRead"));
        problem.setText(refusal == null ? "" : kit.text(refusal));
        totals.setText(read ? sheet.totals(lists.inputs()).map(kit::text).orElse("") : "");
        Map<Boolean, String> said = RankedNotes.of(read ? sheet.notes(lists.inputs()) : List.of()).all().stream()
                .collect(Collectors.partitioningBy(
                        SheetReview::explainsTotals, Collectors.mapping(kit::text, Collectors.joining("\n\n"))));
        deductions.setText(said.get(true));
        notes.setText(said.get(false));
    }

    private void drawRoles() {
        if (!headersShown.equals(sheet.headers())) {
            headersShown = sheet.headers();
            roles.clear();
            roleFields
                    .getChildren()
                    .setAll(IntStream.range(0, headersShown.size())
                            .mapToObj(this::roleField)
                            .toList());
        }
        for (int column = 0; column < roles.size(); column++) {
            Optional<Column> role = Optional.ofNullable(sheet.roles().get(column));
            roles.get(column)
                    .offer(
                            Stream.of(
                                            Stream.of(Optional.<Column>empty()),
                                            sheet.offeredRoles().stream().map(Optional::of),
                                            Stream.of(role))
                                    .flatMap(some -> some)
                                    .distinct()
                                    .toList(),
                            role);
        }
        // A distance matrix has no roles, and a column for each store.
        Layouts.showIf(
                !sheet.offeredRoles().isEmpty()
                        && (!InputLists.DISTANCES.equals(sheet.kind())
                                || sheet.headers().size()
                                        == sheet.offeredRoles().size()),
                roleFields);
    }

    private VBox roleField(int column) {
        String header = headersShown.get(column);
        Choice<Optional<Column>> choice = new Choice<>(
                role -> kit.text(role.map(Column::label).orElse(Message.of("lists.notRead"))),
                role -> controller.choose(sheet, own -> own.withRole(header, role.orElse(null))));
        roles.add(choice);
        VBox field = fields.field(Message.verbatim(header), id + "-role-" + column, choice);
        field.setPrefWidth(kit.em(11));
        Layouts.showIf(!header.isEmpty(), field);
        return field;
    }

    private void drawStatuses() {
        List<String> wanted = sheet.statuses().stream()
                .map(group -> group.value() + group.units())
                .toList();
        if (!wanted.equals(statusesShown)) {
            statusesShown = wanted;
            statuses.getChildren()
                    .setAll(IntStream.range(0, wanted.size())
                            .mapToObj(this::statusField)
                            .toList());
        }
        Layouts.showIf(!wanted.isEmpty(), statuses);
    }

    private VBox statusField(int number) {
        SheetReview.StatusRows group = sheet.statuses().get(number);
        List<RowStatus> offered = RowStatus.offeredFor(sheet.kind());
        return fields.field(
                Message.of("lists.rowsAsWritten", group.column(), group.value(), Figures.plain(group.units())),
                id + "-rows-" + number,
                new Choice<RowStatus>(
                                status -> kit.text(status.label()),
                                status -> controller.choose(sheet, own -> own.withStatus(group.value(), status)))
                        .offer(offered, offered.contains(group.status()) ? group.status() : RowStatus.COUNTS));
    }
}
