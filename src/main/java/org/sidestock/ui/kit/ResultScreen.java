package org.sidestock.ui.kit;

import org.sidestock.project.Project;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/** A screen that shows the chosen product's results, or says how to get some. */
public abstract class ResultScreen extends Screen {
    protected ResultScreen(Session session, Kit kit) {
        super(session, kit);
    }

    protected abstract void draw(Shown shown);

    @Override
    protected final void draw(Project project) {
        Shown.in(workspace).ifPresentOrElse(this::draw, this::showNoResults);
    }
}
