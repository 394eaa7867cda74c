package org.sidestock.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.LINUX;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.sidestock.Fixtures;
import org.sidestock.model.Setting;
import org.sidestock.policy.Models;
import org.sidestock.tools.SampleGenerator;
import org.sidestock.ui.kit.ChartView;
import org.sidestock.ui.state.Place;

/** The rail, the bars and the menus. */
class FrameTest extends WindowTestBase {
    private List<String> menu(int index) {
        return ask(() -> this.<MenuBar>find(".menu-bar").getMenus().get(index).getItems().stream()
                .map(MenuItem::getText)
                .toList());
    }

    @Test
    void twoClicksFromLaunchDrawTheBasicModelsCurvesLive() {
        robot.interact(() -> session.runner().setSlowness(1));
        click("#sample-six_stores");
        robot.clickOn("#window-run");
        waitUntil(() -> session.runner().live().size() == 3
                && robot.lookup("#optimize-chart")
                        .<ChartView>tryQuery()
                        .map(view -> view.chart().getXYPlot().getDataset())
                        .filter(curves -> IntStream.range(0, curves.getSeriesCount())
                                        .filter(curve -> curves.getItemCount(curve) > 0)
                                        .count()
                                == 3)
                        .isPresent());

        assertThat(robot.takeClicks()).isEqualTo(2);
        assertThat(ask(() -> session.runner().running().orElseThrow().models())).isEqualTo(Models.BASIC);
        assertThat(this.<RadioButton>find("#window-basicModels").isSelected()).isTrue();
        robot.type(KeyCode.F5);
        assertThat(text("#status")).isEqualTo("“Run” is not available: wait for the search, or stop it.");
    }

    @Test
    void theRailHasThreeGroupsAndItsArrowKeysTurnTheScreenWithTheFocusInSight() {
        assertThat(ask(() -> this.<VBox>find(".rail").getChildren().stream()
                        .filter(Node::isVisible)
                        .map(child -> ((Labeled) child).getText())
                        .toList()))
                .containsSubsequence(
                        "Welcome", "Data", "Checklist", "Stock", "Study", "Optimize", "What if", "This week", "Today");
        open(Fixtures.workedExample());
        click("#go-welcome");
        robot.type(KeyCode.DOWN, KeyCode.DOWN);
        assertThat(ask(workspace::place)).isEqualTo(Place.SALES);
        robot.type(KeyCode.UP);
        settle();

        assertThat(text(".screen-title")).isEqualTo("Checklist");
        assertThat(ask(() -> stage.getScene().getFocusOwner().getId())).isEqualTo("go-checklist");
        Region run = find("#window-run");
        double width = run.getWidth();
        assertThat(run.getBorder()).isNull();
        robot.interact(run::requestFocus);
        settle();
        assertThat(run.getBorder().getStrokes()).isNotEmpty();
        assertThat(run.getWidth()).isEqualTo(width);
    }

    @Test
    void commandsSayWhyTheyCannotRunAndUndoSaysWhatItDid() {
        assertThat(menu(2)).contains("Run (open sales or a sample first)", "Stop (nothing is running)");
        open(Fixtures.workedExample());
        click("#window-export");
        assertThat(text("#status")).isEqualTo("“Export” is not available: press Run first.");

        robot.interact(() -> workspace.editSetting(Setting.SHORTAGE_COST, 41.0));
        assertThat(menu(1)).containsExactly("Undo: change Shortage cost per unit", "Redo (nothing to redo)");
        click("#go-welcome");
        shortcut(KeyCode.Z);
        assertThat(text("#status")).isEqualTo("Undone: change Shortage cost per unit");
        assertThat(ask(workspace::place)).isEqualTo(Place.COSTS);
    }

    @Test
    void aRedFieldThatWasLeftByShortcutCanBePutRight() {
        open(Fixtures.workedExample());
        click("#go-costs");
        replaceText("#holding-cost", "-2");
        shortcut(KeyCode.PAGE_DOWN);
        shortcut(KeyCode.PAGE_UP);
        robot.clickOn("#holding-cost").type(KeyCode.ESCAPE);

        assertThat(ask(session.refusals()::blocksWork)).isFalse();
    }

    @Test
    void aLongPickerIsSortedNaturallyAndFiltersAsOneTypes() {
        open(SampleGenerator.network(2, 28, 13, 5));
        click("#go-optimize");
        ComboBox<String> products = find("#import-role-product");
        assertThat(products.getConverter().toString(products.getItems().get(0))).isEqualTo("All products");

        robot.interact(products::requestFocus).write("t 1");
        assertThat(this.<ListView<String>>find("#choice-matches").getItems())
                .endsWith("Product 10", "Product 11", "Product 12", "Product 13")
                .doesNotContain("Product 2");
        robot.write("2").type(KeyCode.ENTER);
        assertThat(ask(workspace::product)).isEqualTo("Product 12");
    }

    @Test
    @EnabledOnOs(LINUX)
    void aDialogBlocksAMaximizedWindowWithoutTheModalityThatWouldShrinkIt() {
        robot.interact(() -> stage.setMaximized(true));
        robot.type(KeyCode.F1);
        Stage help = (Stage) find("#help-text").getScene().getWindow();
        assertThat(help.getModality()).isEqualTo(Modality.NONE);
        Node rail = find(".rail");
        Runnable nextScreen = () -> rail.fireEvent(
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.PAGE_DOWN, false, true, false, false));

        robot.interact(nextScreen);
        assertThat(ask(workspace::place)).isEqualTo(Place.WELCOME);
        click("Close");
        robot.interact(nextScreen);
        assertThat(ask(workspace::place)).isEqualTo(Place.CHECKLIST);
    }
}
