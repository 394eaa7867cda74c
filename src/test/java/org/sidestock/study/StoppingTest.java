package org.sidestock.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sidestock.Fixtures;
import org.sidestock.Ranges;
import org.sidestock.model.Progress;
import org.sidestock.optimize.Execution;
import org.sidestock.policy.Model;

class StoppingTest {
    private final ProductRange range = ProductRange.of(Ranges.teaAndJam());

    static List<Model> searchedModels() {
        return Fixtures.EVERY_MODEL.stream().filter(model -> !model.isGiven()).toList();
    }

    private static final class Recorded implements Progress {
        final List<Double> shares = new CopyOnWriteArrayList<>();
        boolean stopped;
        boolean abandoned;

        @Override
        public void advance(double shareDone) {
            shares.add(shareDone);
        }

        @Override
        public boolean stopRequested() {
            return stopped;
        }

        @Override
        public boolean isAbandoned() {
            return abandoned;
        }
    }

    private Portfolio search(Model model, Progress progress) {
        return Portfolio.search(range, Fixtures.options(List.of(model)), new Execution(Fixtures.WORKERS, progress));
    }

    @ParameterizedTest
    @MethodSource("searchedModels")
    void aStoppedSearchIsCostedUnlessItIsAbandoned(Model model) {
        Recorded progress = new Recorded();
        progress.stopped = true;
        assertThat(search(model, progress).comparison().models()).containsExactly(model);
        assertThat(progress.shares)
                .isSorted()
                .last()
                .satisfies(last -> assertThat(last).isCloseTo(1, within(1e-9)));

        progress.abandoned = true;
        assertThatThrownBy(() -> search(model, progress)).isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @MethodSource("searchedModels")
    void aPlaybackThatWasStoppedCanBeMadeAgain(Model model) {
        Recorded stopped = new Recorded();
        stopped.stopped = true;
        Portfolio results = search(model, stopped);
        Playback playback = Playback.of(results);
        assertThatThrownBy(() -> playback.flows(Comparison.WHOLE_RANGE, model, stopped))
                .isInstanceOf(CancellationException.class);

        Recorded progress = new Recorded();
        assertThat(playback.flows(Comparison.WHOLE_RANGE, model, progress))
                .isNotEmpty()
                .isEqualTo(Playback.of(results).flows(Comparison.WHOLE_RANGE, model, Progress.NONE));
        assertThat(progress.shares).hasSizeGreaterThan(2).isSorted();
    }
}
