package org.sidestock.ui.today;

import java.util.List;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.transform.Scale;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.report.PickList;
import org.sidestock.text.Language;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Jobs;
import org.sidestock.ui.state.Session;

/** Shows the pick lists page by page, and sends them to a printer or, where there is none, to a file. */
final class PrintDialog extends Dialog<ButtonType> {
    /** A4 within its margins, in points. */
    private static final Dimension2D PREVIEWED = new Dimension2D(511, 758);

    private static final double PREVIEW_SCALE = 0.6;
    private static final String PRINTER = "printer";

    private final Session session;
    private final Kit kit;
    private final List<PickList> pages;
    private final StackPane paper = Layouts.styled(new StackPane(), "paper");
    private final Label pageNumber = new Label();
    private int page;

    PrintDialog(Session session, Kit kit, List<PickList> pages, int trucks, Runnable saveAsFile, Runnable printed) {
        this.session = session;
        this.kit = kit;
        this.pages = pages;
        ButtonType print = new ButtonType(kit.text("today.printNow"), ButtonBar.ButtonData.OK_DONE);
        ButtonType save = new ButtonType(kit.text("today.saveInstead"), ButtonBar.ButtonData.OTHER);
        Choice<String> printer = kit.named(
                "today.printer",
                new Choice<>(name -> name, name -> session.preferences().set(PRINTER, name)));
        Label state = Kit.prose(kit.text("today.findingPrinters"), "muted");
        VBox side = Layouts.column(
                kit.label("today.pickLists", "verdict"),
                Kit.prose(kit.text("today.pickListCount", trucks, pages.size())),
                kit.hint("today.pickListHelp"),
                kit.label("today.printer", "heading"),
                printer,
                state,
                Layouts.spacer(),
                Layouts.row(
                        kit.iconButton("today.pageBack", Feather.CHEVRON_LEFT, () -> turnTo(page - 1)),
                        pageNumber,
                        kit.iconButton("today.pageOn", Feather.CHEVRON_RIGHT, () -> turnTo(page + 1))));
        side.setPrefWidth(kit.em(19));
        printer.setMaxWidth(Double.MAX_VALUE);
        state.setId("printer-state");
        setTitle(kit.text("today.pickLists"));
        getDialogPane().setContent(Layouts.styled(Layouts.row(paper, Layouts.grow(side)), "print-preview"));
        getDialogPane().getButtonTypes().addAll(print, save, kit.cancelButton());
        getDialogPane().lookupButton(save).setId("today-saveInstead");
        Node printNow = getDialogPane().lookupButton(print);
        printNow.setId("today-printNow");
        printNow.disableProperty().bind(printer.valueProperty().isNull());
        printer.disableProperty().bind(printNow.disableProperty());
        setOnHidden(event -> {
            if (print.equals(getResult())) {
                print(printer.getValue(), printed);
            } else if (save.equals(getResult())) {
                Platform.runLater(saveAsFile);
            }
        });
        session.jobs()
                .load(
                        session.dialogs().printers()::names,
                        names -> {
                            printer.offer(
                                    names,
                                    session.preferences()
                                            .get(PRINTER)
                                            .filter(names::contains)
                                            .or(() -> names.stream().findFirst())
                                            .orElse(null));
                            state.setText(names.isEmpty() ? kit.text("today.noPrinter") : "");
                            // While it was disabled, the focus went to the button beside it.
                            printNow.requestFocus();
                        },
                        reason -> state.setText(kit.text("today.noPrinter")));
        turnTo(0);
    }

    private void turnTo(int wanted) {
        page = Math.floorMod(wanted, pages.size());
        Node drawn = PickListPage.of(pages.get(page), PREVIEWED, kit.language());
        drawn.getTransforms().add(new Scale(PREVIEW_SCALE, PREVIEW_SCALE));
        paper.getChildren().setAll(new Group(drawn));
        pageNumber.setText(kit.text("today.page", page + 1, pages.size()));
    }

    private void print(String printer, Runnable printed) {
        Language language = kit.language();
        String title = kit.text("today.pickLists");
        session.jobs()
                .start(
                        Jobs.Kind.WRITING,
                        Message.of("today.printing"),
                        progress -> {
                            session.dialogs()
                                    .printers()
                                    .print(
                                            printer,
                                            title,
                                            size -> pages.stream()
                                                    .<Supplier<Node>>map(
                                                            each -> () -> PickListPage.of(each, size, language))
                                                    .toList(),
                                            progress);
                            return Message.of("today.printed", pages.size(), printer);
                        },
                        done -> {
                            session.jobs().say(done);
                            printed.run();
                        });
    }
}
