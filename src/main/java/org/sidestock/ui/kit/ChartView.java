package org.sidestock.ui.kit;

import java.awt.geom.Rectangle2D;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.event.EventType;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.ui.RectangleEdge;
import org.sidestock.ui.state.Session;

/** A JFreeChart in the window. */
public final class ChartView extends Savable {
    private final ChartViewer viewer;

    /** @param key of its accessible name, which also gives its id */
    public ChartView(Session session, Kit kit, String key) {
        this(session, kit, key, new ChartViewer(null, false));
    }

    private ChartView(Session session, Kit kit, String key, ChartViewer viewer) {
        super(session, kit, key, viewer);
        this.viewer = viewer;
        // The wheel scrolls the page, and does not zoom a chart that happens to pass under the pointer.
        viewer.getCanvas().setOnScroll(null);
    }

    public ChartView show(JFreeChart chart) {
        viewer.setChart(chart);
        return this;
    }

    public JFreeChart chart() {
        return viewer.getChart();
    }

    /** Reports the pointer's position on the horizontal axis, and lets a drag select where it would otherwise zoom.
     * @param hovered given an empty value when the pointer leaves
     * @param dragged given where the drag began and where it is now */
    public void onPointer(Consumer<OptionalDouble> hovered, BiConsumer<Double, Double> dragged) {
        double[] anchor = {Double.NaN};
        viewer.setCursor(Cursor.CROSSHAIR);
        viewer.addEventFilter(MouseEvent.ANY, mouse -> {
            EventType<?> type = mouse.getEventType();
            if (viewer.getChart() == null || viewer.getCanvas().getRenderingInfo() == null) {
                return;
            }
            Rectangle2D area =
                    viewer.getCanvas().getRenderingInfo().getPlotInfo().getDataArea();
            double at = chart().getXYPlot().getDomainAxis().java2DToValue(mouse.getX(), area, RectangleEdge.BOTTOM);
            boolean inside = area.contains(mouse.getX(), mouse.getY());
            if (type == MouseEvent.MOUSE_PRESSED) {
                anchor[0] = inside && mouse.isPrimaryButtonDown() ? at : Double.NaN;
            }
            if (type == MouseEvent.MOUSE_PRESSED || type == MouseEvent.MOUSE_DRAGGED) {
                hovered.accept(OptionalDouble.empty());
                if (!Double.isNaN(anchor[0])) {
                    dragged.accept(anchor[0], at);
                }
                mouse.consume();
            } else if (type == MouseEvent.MOUSE_MOVED || type == MouseEvent.MOUSE_EXITED) {
                hovered.accept(
                        inside && type == MouseEvent.MOUSE_MOVED ? OptionalDouble.of(at) : OptionalDouble.empty());
            }
        });
    }
}
