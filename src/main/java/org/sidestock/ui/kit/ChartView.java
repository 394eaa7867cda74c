package org.sidestock.ui.kit;

import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartViewer;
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
}
