package org.sidestock.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sidestock.optimize.RangeFit;
import org.sidestock.policy.Models;
import org.sidestock.policy.RangePolicy;

/** A planner's first week and the next, on the files in samples/planner. */
class JourneyTest extends WindowTestBase {
    /** In the system's file dialog, which a test cannot open: the first file, the last with Shift, and Open or the drag. */
    private static final int CLICKS_TO_CHOOSE_FILES = 3;

    private void willChoose(String... names) {
        files.answer(samples(names).toArray(Path[]::new));
    }

    private static List<Path> samples(String... names) {
        return Arrays.stream(names)
                .map(name -> Path.of("samples/planner", name))
                .toList();
    }

    @Test
    void threeFilesBecomePickListsInTenClicksAndNextWeeksListIsSentInSix() {
        willChoose("sales.csv", "prices.csv", "stock.csv");
        click("#window-open");
        assertThat(text("#import-lists")).isEqualTo("Loaded with the sales: prices.csv, stock.csv");
        click("#import-accept");
        assertThat(text("#notice-text")).contains("Price changed for every product.");
        click("#checklist-assume");
        robot.write("40").type(KeyCode.ENTER).write("12").type(KeyCode.ENTER);
        click("#checklist-running");
        assertThat(text("#checklist-truckCosts")).isEqualTo("A delivery costs $40. A trip costs $12.");

        click("#checklist-today");
        click("#today-print");
        click("#today-printNow");

        assertThat(robot.takeClicks() + CLICKS_TO_CHOOSE_FILES).isLessThanOrEqualTo(10);
        assertThat(text("#assumptions-text")).isEqualTo("These results rest on an assumed 12 km between sites.");
        assertThat(printers.pages())
                .anySatisfy(page -> assertThat(page).contains("2025-07-20", "Old Town", "H2001", "Barbecue"));
        List<RangePolicy> fitted = policies();
        assertThat(fitted).extracting(RangePolicy::model).containsExactly(Models.RECOMMENDED);
        assertThat(ask(workspace::options).models()).isEqualTo(Models.ALL);
        click("#today-markExported");
        files.answer(folder.resolve("week.sidestock"));
        shortcut(KeyCode.S);
        robot.interact(stage::hide);
        openWindow();
        robot.takeClicks();

        click("week.sidestock");
        robot.interact(() -> session.imports().drop(samples("next-week-sales.csv", "next-week-stock.csv")));
        settle();
        assertThat(showing("#today-settledTitle")).isTrue();
        click("#sales-update");
        assertThat(text("#today-scale")).contains("2025-07-27");
        assertThat(rows("#today-actions")).isNotEmpty();
        assertThat(showing("#out-of-date")).isFalse();
        assertThat(policies()).isEqualTo(fitted);
        click("#today-markSent");
        assertThat(robot.takeClicks() + CLICKS_TO_CHOOSE_FILES).isLessThanOrEqualTo(6);
        assertThat(text("#today-sent")).startsWith("The list of 2025-07-27 is marked as sent");
    }

    private List<RangePolicy> policies() {
        return ask(workspace::results).orElseThrow().fits().stream()
                .map(RangeFit::policy)
                .toList();
    }
}
