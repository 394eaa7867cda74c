package org.sidestock.ui.kit;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sidestock.model.Progress;
import org.sidestock.project.Project;
import org.sidestock.ui.state.Computed;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/** A screen that shows the results of the range or of the chosen product, or says how to get some. */
public abstract class ResultScreen extends Screen {
    protected ResultScreen(Session session, Kit kit) {
        super(session, kit);
    }

    protected abstract void draw(Shown shown);

    /** The product whose results it shows, or {@link Comparison#WHOLE_RANGE}. */
    protected String product() {
        return workspace.product();
    }

    /** While new results are being added up, which is brief, what was on show stays and takes no clicks. */
    @Override
    protected final void draw(Project project) {
        Shown.Source source = Shown.Source.of(session);
        root().setMouseTransparent(false);
        if (!source.has(product())) {
            showNoResults();
            return;
        }
        source.get(product(), this::refreshIfInView)
                .ifPresentOrElse(
                        this::draw,
                        () -> showWithout(source.computed(product()), () -> root().setMouseTransparent(true)));
    }

    /** Draws with something more that is worked out in the background, and says so in the meantime. */
    protected final <T> void drawWith(Computed<T> computed, List<?> key, Function<Progress, T> work, Consumer<T> draw) {
        computed.get(key, work, this::refreshIfInView)
                .ifPresentOrElse(draw, () -> showWithout(computed, () -> showWorking("replay.working")));
    }
}
