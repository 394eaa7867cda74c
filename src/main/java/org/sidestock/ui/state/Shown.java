package org.sidestock.ui.state;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.sidestock.model.Inputs;
import org.sidestock.policy.Model;
import org.sidestock.report.Answer;
import org.sidestock.study.Comparison;
import org.sidestock.study.EarlierStudies;
import org.sidestock.study.Playback;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;

/**
 * The results of one product or of the whole range, under the models that stand side by side. Their inputs may be older
 * than the workspace's.
 *
 * @param results of every model that was run, which is what a study or an edit starts from
 * @param onShow those results with only the models that stand side by side
 */
public record Shown(Portfolio results, Portfolio onShow, Answer answer, Supplier<Playback> playbacks) {
    /** Adds up a range in the background, once for all the screens. */
    public static final class Source {
        private final Workspace workspace;
        private final Computed<Shown> whole;
        private final Computed<Shown> ofProduct;
        private SoftReference<Map.Entry<Portfolio, Playback>> played = new SoftReference<>(null);

        private Source(Session session) {
            workspace = session.workspace();
            whole = new Computed<>(session.jobs());
            ofProduct = new Computed<>(session.jobs());
        }

        public static Source of(Session session) {
            return session.memory().controller(Source.class, () -> new Source(session));
        }

        /** Whether the product, or {@link Comparison#WHOLE_RANGE}, has results to show. */
        public boolean has(String product) {
            return workspace
                    .results()
                    .filter(results -> product.equals(Comparison.WHOLE_RANGE)
                            || results.of(product)
                                    .map(ProductResult::comparison)
                                    .isPresent())
                    .isPresent();
        }

        /** Empty while it is being worked out. The product must have results. */
        public Optional<Shown> get(String product, Runnable ready) {
            Portfolio results = workspace.results().orElseThrow();
            List<Model> models = workspace.options().models();
            return computed(product)
                    .get(
                            List.of(results, models, product),
                            progress -> {
                                Portfolio onShow = results.only(models);
                                Answer answer = product.equals(Comparison.WHOLE_RANGE)
                                        ? Answer.of(onShow)
                                        : Answer.of(onShow, onShow.of(product).orElseThrow());
                                return new Shown(results, onShow, answer, () -> playback(results));
                            },
                            ready);
        }

        public Computed<Shown> computed(String product) {
            return product.equals(Comparison.WHOLE_RANGE) ? whole : ofProduct;
        }

        /** Its runs are kept while there is room for them, so that a second product of a range opens at once. */
        private synchronized Playback playback(Portfolio results) {
            Map.Entry<Portfolio, Playback> kept = played.get();
            if (kept == null || !kept.getKey().equals(results)) {
                kept = Map.entry(results, Playback.of(results));
                played = new SoftReference<>(kept);
            }
            return kept.getValue();
        }
    }

    public ProductResult result() {
        return answer.result();
    }

    /** With the risk and sweep of results that a later run replaced, and no other study; empty if there are none. */
    public Optional<ProductResult> earlier() {
        EarlierStudies earlier = results.ofRange().earlier();
        String product = result().product();
        return Optional.of(ProductResult.of(comparison())
                        .withRisk(earlier.risks().get(product))
                        .withSweep(earlier.sweeps().get(product)))
                .filter(ProductResult::hasFurtherStudies);
    }

    public Comparison comparison() {
        return answer.comparison();
    }

    public Inputs inputs() {
        return results.inputs();
    }

    /** It takes too long for the JavaFX thread. */
    public Playback playback() {
        return playbacks.get();
    }

    public String currency() {
        return inputs().currency();
    }

    /** Equal for two whose runs would be played back alike. */
    public List<?> key() {
        return List.of(inputs(), comparison());
    }
}
