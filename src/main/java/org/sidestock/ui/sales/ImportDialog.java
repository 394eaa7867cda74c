package org.sidestock.ui.sales;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sidestock.io.formats.SpreadsheetFile;
import org.sidestock.io.lists.ListChoices;
import org.sidestock.io.lists.SheetReview;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.IncomingFiles;

/** The one review step for all the files that came together, with a tab for the sales and one for each list. */
public final class ImportDialog extends Dialog<ButtonType> {
    private final Kit kit;
    private final ReviewController controller;
    private final TabPane tabs = Layouts.styled(new TabPane(), "dense");
    private final Label problem = Kit.prose("", "problem");
    private final Map<List<String>, Tab> listTabs = new HashMap<>();
    private final Map<SalesReviewController, Tab> salesTab = new HashMap<>();
    private final ButtonType accept;

    public ImportDialog(Kit kit, ReviewController controller, BiConsumer<IncomingFiles, ImportChoices> chosen) {
        this.kit = kit;
        this.controller = controller;
        this.accept = new ButtonType(kit.text("sales.import"), ButtonBar.ButtonData.OK_DONE);
        tabs.setId("import-files");
        tabs.setAccessibleText(kit.text("import.files"));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        problem.setId("import-refused");
        VBox content = Layouts.column(Layouts.grow(tabs), problem);
        content.setPrefSize(Math.min(1200, kit.em(80)), Math.min(640, kit.em(42)));

        getDialogPane().setContent(content);
        getDialogPane().getButtonTypes().addAll(accept, kit.cancelButton());
        getDialogPane().lookupButton(accept).setId("import-accept");
        setOnHidden(event -> {
            controller.close();
            if (accept.equals(getResult())) {
                chosen.accept(
                        controller.files(),
                        controller.sales().map(SalesReviewController::choices).orElse(ImportChoices.DETECT));
            }
        });
        controller.onChange(this::draw);
        draw();
    }

    private void draw() {
        IncomingFiles files = controller.files();
        setTitle(
                files.sales().isEmpty() || files.lists().isEmpty()
                        ? kit.text("sales.importTitle", SpreadsheetFile.nameOf(files.all()))
                        : kit.text(
                                "sales.importTitleWithLists",
                                SpreadsheetFile.nameOf(files.sales()),
                                files.lists().size()));
        List<Tab> shown = new ArrayList<>();
        controller.sales().map(this::drawSales).ifPresent(shown::add);
        controller.lists().ifPresent(lists -> lists.sheets().forEach(sheet -> shown.add(drawList(sheet, lists))));
        if (!tabs.getTabs().equals(shown)) {
            tabs.getTabs().retainAll(shown);
            IntStream.range(0, shown.size())
                    .filter(at -> !tabs.getTabs().contains(shown.get(at)))
                    .forEach(at -> tabs.getTabs().add(at, shown.get(at)));
        }
        problem.setText(Stream.concat(
                        controller.problem().stream(),
                        controller.lists().stream().flatMap(lists -> refusalsOutOfSight(lists)))
                .map(kit::text)
                .collect(Collectors.joining("\n")));
        getDialogPane().lookupButton(accept).setDisable(!controller.canImport());
    }

    /** A file that could not be opened has no tab to show its reason on. Where there are several tabs, the others are named. */
    private Stream<Message> refusalsOutOfSight(ReviewController.Lists lists) {
        return lists.refused().entrySet().stream()
                .flatMap(file -> lists.sheets().stream()
                                .noneMatch(sheet -> sheet.fileName().equals(file.getKey()))
                        ? Stream.of(file.getValue())
                        : Stream.of(Message.of("import.seeItsTab", file.getKey()))
                                .filter(any -> tabs.getTabs().size() > 1));
    }

    private Tab drawSales(SalesReviewController sales) {
        salesTab.keySet().retainAll(List.of(sales));
        Tab tab = salesTab.computeIfAbsent(sales, own -> {
            ImportFields fields = new ImportFields(kit);
            VBox kind = fields.field(
                    Message.of("import.takenFor"),
                    "import-kind",
                    fields.kinds(controller::takeSalesAs).offer(ListChoices.kinds(), ListChoices.SALES));
            return tab(new SalesReviewPane(kit, own, kind));
        });
        tab.setText(kit.text(
                "import.tab",
                SpreadsheetFile.nameOf(controller.files().sales()),
                ListChoices.labelOf(ListChoices.SALES)));
        ((SalesReviewPane) tab.getContent()).draw();
        return tab;
    }

    private Tab drawList(SheetReview sheet, ReviewController.Lists lists) {
        int number = listTabs.size();
        Tab tab = listTabs.computeIfAbsent(
                List.of(sheet.fileName(), sheet.sheetName()),
                key -> tab(new ListReviewPane(kit, controller, sheet, number)));
        String kind = kit.text(
                sheet.kind() == null
                        ? Message.of("import.notReadShort")
                        : sheet.kind().label());
        tab.setText(kind.equals(sheet.title()) ? kind : kit.text("import.tab", sheet.title(), kind));
        tab.setGraphic(lists.refused().containsKey(sheet.fileName()) ? new FontIcon(Feather.ALERT_TRIANGLE) : null);
        ((ListReviewPane) tab.getContent()).draw(sheet, lists);
        return tab;
    }

    private Tab tab(VBox pane) {
        pane.setPadding(new Insets(kit.em(0.6), 0, 0, 0));
        return new Tab("", pane);
    }
}
