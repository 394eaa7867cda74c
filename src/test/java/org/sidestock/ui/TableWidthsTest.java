package org.sidestock.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.layout.Pane;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sidestock.report.Grid;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;

class TableWidthsTest extends WindowTestBase {
    private static final int SCROLL_BAR = 12;

    @ParameterizedTest
    @ValueSource(ints = {79, 80, 81})
    void aColumnTakesTheRoomThatThereIs(int room) {
        GridTable table = ask(() -> new GridTable(new Kit(session), "report.byStore"));
        robot.interact(() -> {
            table.show(new Grid(List.of("N"), Stream.of(List.of(1))));
            table.setManaged(false);
            table.resize(room + SCROLL_BAR, 200);
            stage.getScene().setRoot(new Pane(table));
        });
        settle();

        assertThat(ask(() -> Math.round(table.getColumns().get(0).getWidth()))).isEqualTo(room);
    }
}
