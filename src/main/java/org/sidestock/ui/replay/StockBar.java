package org.sidestock.ui.replay;

import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.sidestock.simulation.StoreDay;
import org.sidestock.text.Figures;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;

/** A store's closing stock as a bar, with what is on its way behind it, and marks at its s and S. */
final class StockBar extends ListCell<StockBar.Level> {
    private static final PseudoClass SHORT = PseudoClass.getPseudoClass("short");

    /**
     * One store on one day.
     *
     * @param summed over a range's products, of which some may be short while others are in stock
     * @param nameWidth of the longest name, so that the bars start in line
     * @param unitsWidth of the largest figure, so that they end in line
     */
    record Level(
            int index,
            String store,
            StoreDay day,
            long full,
            int rgb,
            boolean summed,
            double nameWidth,
            double unitsWidth) {}

    private final Kit kit;
    private final Label name = new Label();
    private final DoubleProperty nameWidth = new SimpleDoubleProperty();
    private final Label units = Layouts.styled(new Label(), "units");
    private final Region stock = new Region();
    private final Region inTransit = new Region();
    private final Region reorderPoint = Layouts.styled(new Region(), "reorder-mark");
    private final Region orderUpTo = Layouts.styled(new Region(), "up-to-mark");
    private final Pane track = new Pane(inTransit, stock, reorderPoint, orderUpTo) {
        @Override
        protected void layoutChildren() {
            place();
        }
    };
    private final HBox row = new HBox(6, name, Layouts.grow(track), units);

    StockBar(Kit kit) {
        this.kit = kit;
        name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        name.setMinWidth(Region.USE_PREF_SIZE);
        name.prefWidthProperty().bind(Bindings.min(nameWidth, widthProperty().multiply(0.45)));
        units.setMinWidth(Region.USE_PREF_SIZE);

        track.setMinWidth(0);
        track.setPrefSize(0, kit.em(1.2));
        inTransit.setOpacity(0.3);
        row.setAlignment(Pos.CENTER_LEFT);
        setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Level level, boolean empty) {
        super.updateItem(level, empty);
        setGraphic(level == null ? null : row);
        if (level != null) {
            StoreDay day = level.day();
            name.setText(level.store());
            nameWidth.set(level.nameWidth());
            boolean isShort = day.shortUnits() > 0 && !level.summed();
            units.setText(Figures.plain((double) (isShort ? -day.shortUnits() : day.closingStock())));
            units.pseudoClassStateChanged(SHORT, isShort);
            units.setPrefWidth(level.unitsWidth());
            reorderPoint.setVisible(!level.summed());
            orderUpTo.setVisible(!level.summed());
            stock.setStyle("-fx-background-color: " + Kit.css(level.rgb()) + ";");
            inTransit.setStyle(stock.getStyle());
            setAccessibleText(
                    level.summed()
                            ? kit.text(
                                    "replay.summedLevel",
                                    level.store(),
                                    day.closingStock(),
                                    day.inTransit(),
                                    day.shortUnits())
                            : kit.text(
                                    "replay.level",
                                    level.store(),
                                    day.closingStock(),
                                    day.inTransit(),
                                    day.reorderPoint(),
                                    day.orderUpTo()));
            setOnMouseEntered(event -> setTooltip(Kit.tip(getAccessibleText())));
            track.requestLayout();
        }
    }

    private void place() {
        Level level = getItem();
        if (level != null) {
            double scale = (track.getWidth() - 2) / (double) level.full();
            double height = kit.em(0.75);
            double top = (track.getHeight() - height) / 2;
            StoreDay day = level.day();
            stock.resizeRelocate(0, top, scale * (double) day.closingStock(), height);
            inTransit.resizeRelocate(0, top, scale * (double) (day.closingStock() + day.inTransit()), height);
            reorderPoint.resizeRelocate(scale * (double) day.reorderPoint(), top - 3, 2, height + 6);
            orderUpTo.resizeRelocate(scale * (double) day.orderUpTo(), top - 3, 2, height + 6);
        }
    }
}
