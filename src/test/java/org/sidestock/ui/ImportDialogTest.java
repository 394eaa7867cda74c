package org.sidestock.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.io.lists.ListChoices;
import org.sidestock.io.lists.ListFiles;
import org.sidestock.io.lists.RowStatus;
import org.sidestock.io.lists.SheetReview;
import org.sidestock.model.DemandDriver;
import org.sidestock.model.Inputs;
import org.sidestock.model.StockLine;

class ImportDialogTest extends WindowTestBase {
    private void offer(Path... sales) {
        robot.interact(() -> session.imports().open(List.of(sales)));
        settle();
    }

    private Path csv(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void theTotalsFollowTheChoicesAndAreThoseImported() throws IOException {
        useProjector();
        offer(csv("a.csv", """
                Date,Store,Item,Qty,Status,Cashier
                2025-01-06,North,Tea,5,Paid,1
                2025-01-06,North,Tea,20,Void,2
                2025-01-19,South,Jam,3,Paid,1
                """));
        assertThat(text("#import-totals"))
                .isEqualTo("8 units, from 2025-01-06 to 2025-01-19\n2 stores: North, South\n2 products: Tea, Jam");
        assertThat(text("#import-days")).startsWith("14 days: enough for a first result");
        assertThat(text("#import-unused")).isEqualTo("Columns not used: Cashier");
        assertThat(clippedTexts()).isEmpty();

        choose("#import-rows-1", 0);
        assertThat(text("#import-totals")).startsWith("28 units");
        click("#import-accept");
        assertThat(ask(() -> workspace.inputs().sales().totalActual())).isEqualTo(28);
    }

    @Test
    void thePreviewShowsDatesAndNamesWholeInANarrowDialog() throws IOException {
        useProjector();
        offer(csv("a.csv", """
                Date,Store,Item,Qty,Price
                2025-01-06,Northern Shopping Centre,Breakfast tea in a tin,5,2
                2025-01-19,Southern Shopping Centre,Strawberry jam in a jar,3,4
                """));

        assertThat(drawnTexts("#sales-preview"))
                .contains("2025-01-06", "Northern Shopping Centre", "Strawberry jam in a jar");
    }

    @Test
    void everyQuestionIsAskedAtOnceAndNamesNoFlag() throws IOException {
        offer(csv("a.csv", "Week,Store,Qty,Units\n2,A,1,7\n"), csv("b.csv", "Week,Store,Qty,Units\n2,B,2,14\n"));
        assertThat(text("#import-problem"))
                .contains("no year", "more than one column could be the Actual")
                .doesNotContain("--");
        assertThat(ask(this.<Button>find("#import-accept")::isDisabled)).isTrue();

        choose("#column-actual", 3);
        robot.interact(() -> this.<TextField>find("#import-year").setText("2025"));
        settle();
        assertThat(text("#import-totals")).startsWith("3 units, from 2025-01-06 to 2025-01-12");
        assertThat(text("#import-days")).startsWith("7 days are too few");
    }

    @Test
    void aListThatWasTakenForSalesIsCorrectedInTheReview() throws IOException {
        useProjector();
        open(Fixtures.workedExample());
        Path count = csv("b.csv", """
            Date,Store,Qty,Ist,Status
            2025-01-15,North,1,10,A
            2025-01-15,North,1,5,Q
            2025-01-15,East,1,20,A
            2025-01-15,West,1,30,A
            """);
        robot.interact(() -> session.imports().drop(List.of(count)));
        settle();
        click("#sales-checkReading");

        choose("#import-kind", ListChoices.kinds().indexOf("stock"));
        choose("#list0-role-3", 1 + SheetReview.rolesOf(StockLine.LIST.schema()).indexOf(StockLine.ON_HAND));
        assertThat(text("#list0-totals")).startsWith("3 lines, On hand: 65");
        choose("#list0-rows-1", List.of(RowStatus.values()).indexOf(RowStatus.LEFT_OUT));
        assertThat(text("#list0-totals")).startsWith("3 lines, On hand: 60");
        assertThat(clippedTexts()).isEmpty();
        click("#import-accept");

        Inputs loaded = ask(workspace::inputs);
        assertThat(loaded.stock()).extracting(StockLine::onHand).containsExactly(10L, 20L, 30L);
        assertThat(ListFiles.load(loaded.withStock(List.of()), List.of(count))
                        .inputs()
                        .stock())
                .isEqualTo(loaded.stock());
    }

    @Test
    void theLikeliestAnswerIsFilledInAndItsQuestionStaysInSight() throws IOException {
        offer(csv("a.csv", """
            Date,Store,Item,Size,Qty
            2025-01-06,North,Shirt,M,5
            2025-01-06,North,Shirt,L,2
            2025-01-07,North,Shirt,M,4
            2025-01-07,North,Shirt,L,1
            """));

        assertThat(text("#import-problem")).contains("splits a product");
        assertThat(text("#import-totals")).endsWith("2 products: Shirt M, Shirt L");
        choose("#column-variant", 0);
        assertThat(text("#import-totals")).endsWith("1 product: Shirt");
    }

    @Test
    void anUnknownFileMustBeSettledAndEventColumnsCanBeChanged() throws IOException {
        useProjector();
        offer(
                csv("a.csv", "Date,Store,Qty,Promo,Rain\n2025-01-06,North,5,1,0\n2025-01-07,North,3,0,1\n"),
                csv("b.csv", "Wo,Was\n1,2\n"));
        assertThat(text("#import-refused")).startsWith("b.csv cannot be read");
        assertThat(ask(this.<Button>find("#import-accept")::isDisabled)).isTrue();
        for (String box : List.of("#import-event-0", "#import-event-1")) {
            robot.interact(this.<CheckBox>find(box)::fire);
            settle();
        }
        choose("#list0-kind", ListChoices.kinds().indexOf(ListChoices.SKIP));
        click("#import-accept");
        assertThat(ask(() -> workspace.inputs().sales().drivers()))
                .extracting(DemandDriver::name)
                .containsExactly("Rain");
    }
}
