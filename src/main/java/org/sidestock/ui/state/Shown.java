package org.sidestock.ui.state;

import java.util.List;
import java.util.Optional;
import org.sidestock.model.Inputs;
import org.sidestock.study.Comparison;
import org.sidestock.study.Playback;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;

/** The chosen product's comparison, with the results that it is part of. Their inputs may be older than the workspace's. */
public record Shown(Portfolio results, ProductResult result, Comparison comparison) {
    public static Optional<Shown> in(Workspace workspace) {
        return workspace
                .results()
                .flatMap(results -> workspace
                        .result()
                        .flatMap(result -> Optional.ofNullable(result.comparison())
                                .map(comparison -> new Shown(results, result, comparison))));
    }

    public Inputs inputs() {
        return results.inputs();
    }

    /** It is worked out on each call, which for a large network is too slow for the JavaFX thread. */
    public Playback playback() {
        return Playback.of(results);
    }

    public String currency() {
        return inputs().currency();
    }

    /** Equal for two that would be drawn alike. */
    public List<?> key() {
        return List.of(inputs(), comparison);
    }
}
