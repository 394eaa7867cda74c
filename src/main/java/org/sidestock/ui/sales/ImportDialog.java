package org.sidestock.ui.sales;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.Preview;
import org.sidestock.io.sales.Role;
import org.sidestock.report.Grid;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;

/** Shows the first rows of a file with the sheet and columns that were chosen, and lets the user change them. */
public final class ImportDialog extends Dialog<ButtonType> {
    private static final List<String> ENCODINGS = List.of(
            "UTF-8",
            "UTF-16LE",
            "GB18030",
            "Big5",
            "windows-31j",
            "x-windows-949",
            "windows-1250",
            "windows-1251",
            "windows-1252",
            "windows-1253",
            "windows-1254");
    private static final List<Optional<Boolean>> DETECT_OR_EITHER =
            List.of(Optional.empty(), Optional.of(true), Optional.of(false));

    private final Kit kit;
    private final ImportController controller;
    private final Map<Role, Choice<String>> roles = new EnumMap<>(Role.class);
    private final Choice<String> sheet;
    private final GridTable rows;
    private final Label layout = Kit.prose("", "muted");
    private final Label problem = Kit.prose("", "problem");
    private final ButtonType accept;

    public ImportDialog(Kit kit, ImportController controller, Consumer<ImportChoices> chosen) {
        this.kit = kit;
        this.controller = controller;
        this.sheet = new Choice<>(name -> name, controller::chooseSheet);
        this.rows = new GridTable(kit, "sales.preview");
        this.accept = new ButtonType(kit.text("sales.import"), ButtonBar.ButtonData.OK_DONE);
        problem.setId("import-problem");
        VBox content =
                Kit.column(Kit.columns(roleFields()), Kit.columns(fileFields()), layout, Kit.grow(rows), problem);
        content.setPrefSize(Math.min(1150, kit.em(72)), Math.min(540, kit.em(36)));
        setTitle(kit.text("sales.importTitle", controller.fileNames()));
        setResizable(true);
        getDialogPane().setContent(content);
        getDialogPane()
                .getButtonTypes()
                .addAll(accept, new ButtonType(kit.text("window.cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
        getDialogPane().lookupButton(accept).setId("import-accept");
        setOnHidden(event -> {
            if (accept.equals(getResult())) {
                chosen.accept(controller.choices());
            }
        });
        controller.onChange(this::draw);
        draw();
    }

    private List<VBox> roleFields() {
        return Arrays.stream(Role.values())
                .map(role -> {
                    Choice<String> choice = new Choice<>(
                            header -> header.isEmpty() ? kit.text("sales.noColumn") : header,
                            header -> controller.chooseColumn(role, header));
                    roles.put(role, choice);
                    return field(role.label(), "column-" + role.id(), choice);
                })
                .toList();
    }

    private List<Node> fileFields() {
        ImportChoices choices = controller.choices();
        Choice<Optional<Boolean>> order =
                new Choice<>(way -> either(way, "sales.dayFirst", "sales.monthFirst"), controller::chooseDayFirst);
        Choice<Optional<Boolean>> decimal = new Choice<>(
                way -> either(way, "sales.decimalComma", "sales.decimalPoint"), controller::chooseDecimalComma);
        Choice<Optional<Charset>> encoding = new Choice<>(
                charset -> charset.map(Charset::name).orElse(kit.text("sales.detect")), controller::chooseEncoding);
        List<Optional<Charset>> charsets = Stream.concat(
                        Stream.of(Optional.<Charset>empty()),
                        ENCODINGS.stream().map(Charset::forName).map(Optional::of))
                .toList();
        boolean isText = controller.preview().hasText();
        sheet.setDisable(isText);
        encoding.setDisable(!isText);
        return List.of(
                field(Message.of("sales.sheet"), "import-sheet", sheet),
                field(
                        Message.of("sales.dateOrder"),
                        "import-date-order",
                        order.offer(DETECT_OR_EITHER, Optional.ofNullable(choices.dayFirst()))),
                field(
                        Message.of("sales.decimal"),
                        "import-decimal",
                        decimal.offer(DETECT_OR_EITHER, Optional.ofNullable(choices.decimalComma()))),
                field(
                        Message.of("sales.encoding"),
                        "import-encoding",
                        encoding.offer(charsets, Optional.ofNullable(choices.encoding()))),
                new Region());
    }

    private String either(Optional<Boolean> way, String firstKey, String otherKey) {
        return kit.text(way.map(first -> first ? firstKey : otherKey).orElse("sales.detect"));
    }

    private VBox field(Message name, String id, Choice<?> choice) {
        Label label = new Label(kit.text(name));
        label.setLabelFor(choice);
        choice.setId(id);
        choice.setMaxWidth(Double.MAX_VALUE);
        return new VBox(3, label, choice);
    }

    private void draw() {
        Preview preview = controller.preview();
        List<String> headers =
                Stream.concat(Stream.of(""), preview.headers().stream()).toList();
        roles.forEach((role, choice) -> choice.offer(headers, controller.column(role)));
        // Between two equally likely sheets none is shown as chosen, so that choosing either is a change.
        boolean undecided = preview.problem() != null
                && controller.choices().sheets().isEmpty()
                && preview.sheets().size() > 1;
        sheet.setPromptText(String.join(", ", preview.read()));
        sheet.offer(
                preview.sheets(),
                undecided || preview.read().size() != 1 ? null : preview.read().get(0));
        rows.show(new Grid(preview.headers(), preview.rows().stream()));
        layout.setText(
                preview.layout() == null ? kit.text("sales.firstRows") : kit.text("sales.layout", preview.layout()));
        problem.setText(controller.problem().map(kit::text).orElse(""));
        getDialogPane().lookupButton(accept).setDisable(preview.problem() != null);
    }
}
