package org.sidestock.ui.sales;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.Preview;
import org.sidestock.io.sales.Role;
import org.sidestock.model.Limits;
import org.sidestock.report.Grid;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;

/** Shows a file's first rows, the sheet and columns that were chosen and the totals that they give, and lets the user change them. */
final class SalesReviewPane extends VBox {
    private static final List<Charset> ENCODINGS = Stream.of(
                    "UTF-8",
                    "UTF-16LE",
                    "GB18030",
                    "x-windows-950",
                    "windows-31j",
                    "x-windows-949",
                    "x-windows-874",
                    "windows-1250",
                    "windows-1251",
                    "windows-1252",
                    "windows-1253",
                    "windows-1254",
                    "windows-1255",
                    "windows-1256",
                    "windows-1257")
            .map(Charset::forName)
            .toList();

    private final Kit kit;
    private final ImportFields fields;
    private final SalesReviewController controller;
    private final Map<Role, Choice<String>> roles = new EnumMap<>(Role.class);
    private final TextField headerRow;
    private final GridTable rows;
    private final Label layout = Kit.prose("", "muted");
    private final SalesSummary summary;

    /** The first field says what the file is taken for. */
    SalesReviewPane(Kit kit, SalesReviewController controller, VBox kind) {
        this.kit = kit;
        this.fields = new ImportFields(kit);
        this.controller = controller;
        this.headerRow = fields.number(
                controller.choices().headerRow(),
                0,
                Limits.SALES_ROWS,
                row -> controller.chooseAfresh(before -> before.withHeaderRow(row)));
        this.rows = new GridTable(kit, "sales.preview").withWholeTexts().withCodes();
        this.summary = new SalesSummary(kit, controller);

        rows.setPrefHeight(0);
        getStyleClass().add("column");
        getChildren()
                .addAll(
                        Layouts.columns(Stream.concat(Stream.of(kind), fileFields().stream())
                                .toList()),
                        Layouts.columns(roleFields()),
                        Layouts.grow(Layouts.columns(
                                List.of(Layouts.column(layout, Layouts.grow(rows)), ImportFields.sidePanel(summary)),
                                3,
                                2)));
    }

    private List<VBox> roleFields() {
        return Arrays.stream(Role.values())
                .map(role -> {
                    Choice<String> choice = new Choice<>(
                            header -> header.isEmpty() ? kit.text("sales.noColumn") : header,
                            header -> controller.choose(before -> before.withColumn(role, header)));
                    roles.put(role, choice);
                    return fields.field(role.label(), "column-" + role.id(), choice);
                })
                .toList();
    }

    private List<VBox> fileFields() {
        ImportChoices chosen = controller.choices();
        Preview preview = controller.preview();
        Choice<Optional<String>> sheet = fields.orDetect(
                preview.sheets(),
                chosen.sheets().stream().findFirst().orElse(null),
                name -> name,
                name -> controller.chooseAfresh(
                        before -> before.withSheets(Stream.ofNullable(name).toList())));
        Choice<Optional<Charset>> encoding = fields.orDetect(
                ENCODINGS,
                chosen.encoding(),
                charset -> charset.name().replaceFirst("^x-", ""),
                charset -> controller.chooseAfresh(before -> before.withEncoding(charset)));
        sheet.setDisable(preview.sheets().size() == 1);
        encoding.setDisable(!preview.hasText());
        return List.of(
                fields.field(Message.of("sales.sheet"), "import-sheet", sheet),
                fields.field(Message.of("import.headerRow"), "import-header-row", headerRow),
                fields.field(
                        Message.of("sales.dateOrder"),
                        "import-date-order",
                        fields.either(
                                chosen.dayFirst(),
                                "sales.dayFirst",
                                "sales.monthFirst",
                                first -> controller.choose(before -> before.withDayFirst(first)))),
                fields.field(
                        Message.of("sales.decimal"),
                        "import-decimal",
                        fields.either(
                                chosen.decimalComma(),
                                "sales.decimalComma",
                                "sales.decimalPoint",
                                comma -> controller.choose(before -> before.withDecimalComma(comma)))),
                fields.field(Message.of("sales.encoding"), "import-encoding", encoding));
    }

    void draw() {
        Preview preview = controller.preview();
        List<String> headers =
                Stream.concat(Stream.of(""), preview.headers().stream()).toList();
        // A role that is in doubt shows no column, so that choosing any, or none, is a change.
        roles.forEach(
                (role, choice) -> choice.offer(headers, controller.isInDoubt(role) ? null : controller.column(role)));
        roles.values().forEach(choice -> choice.setPromptText(kit.text("import.choose")));
        headerRow.setPromptText(kit.text("import.detected", String.valueOf(preview.headerRow())));
        rows.show(new Grid(preview.headers(), preview.rows().stream()));
        layout.setText(
                preview.layout() == null
                        ? kit.text("sales.firstRows")
                        : preview.sheets().size() == 1
                                ? kit.text("sales.layout", preview.layout())
                                : kit.text("import.sheetLayout", preview.read().get(0), preview.layout()));
        summary.draw();
    }
}
