package org.sidestock.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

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
}
