package org.sidestock.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sidestock.Fixtures;
import org.sidestock.io.export.ResultJson;
import org.sidestock.io.lists.Sample;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.model.Setting;
import org.sidestock.optimize.Origin;
import org.sidestock.project.Project;
import org.sidestock.report.ModelColours;
import org.sidestock.simulation.Shelves;
import org.sidestock.study.Flow;
import org.sidestock.study.Playback;
import org.sidestock.study.Portfolio;
import org.sidestock.study.Risk;
import org.sidestock.study.Sweep;
import org.sidestock.study.SweepInput;
import org.sidestock.study.today.ListLine;
import org.sidestock.text.Language;
import org.sidestock.tools.SampleGenerator;

/** A rule that exists only here is searched, swept, advised, reported and saved like any other. */
class NewTransferRuleTest {
    private static final Model FARTHEST = new Farthest();
    private static final List<Model> MODELS = List.of(Models.NO_TRANSFER, FARTHEST);
    private static final Inputs INPUTS =
            SampleGenerator.of(Sample.TEACHING).withSettingEverywhere(Setting.MAXIMUM_COVER, 10);

    /** Its words are borrowed, since the bundles may hold no key that the source does not use. */
    private static final class Farthest extends CoverDaysModel {
        Farthest() {
            super("farthest", "model.longitude", "model.nearest.help");
        }

        @Override
        protected TransferRule transferRule(Shelves shelves) {
            return new ShortageFirst(
                    shelves,
                    (receiver, reorderPoints) -> Arrays.stream(shelves.costs().donorsByDistance()[receiver])
                            .filter(donor -> shelves.stock()[donor] > reorderPoints[donor])
                            .reduce((nearer, farther) -> farther)
                            .orElse(Ranking.NOBODY));
        }
    }

    @Test
    void itsOwnChoiceOfDonorIsFollowed() {
        Function<Model, List<Flow>> flows = model ->
                Playback.of(Fixtures.costed(INPUTS, Policy.of(model, 7, 7, 7))).flows("", model, Progress.NONE);
        assertThat(flows.apply(FARTHEST)).anyMatch(Flow::isTransfer).isNotEqualTo(flows.apply(Models.NEAREST));
    }

    @Test
    void everyStudyReportAndFileTakesItIn(@TempDir Path folder) {
        Portfolio searched = Fixtures.search(INPUTS, MODELS);
        Portfolio results = Sweep.added(
                Risk.added(searched.withHoldOutOf(Fixtures.holdOut(INPUTS, MODELS, 14)), 20, Fixtures.EXECUTION),
                SweepInput.FIXED_TRANSFER_COST,
                0,
                5000,
                2,
                Fixtures.EXECUTION);
        Project project = Project.of(INPUTS).withOptions(results.options()).withResults(results);
        Path file = folder.resolve("rule.sidestock");
        ProjectFile.write(file, project);
        StringWriter json = new StringWriter();
        ResultJson.of(results, null, true, List.of()).writeTo(json, Language.ENGLISH);

        assertThat(results.comparison().bestTransferRule().orElseThrow().model())
                .isEqualTo(FARTHEST);
        assertThat(results.comparison().result(FARTHEST).orElseThrow().origin()).isEqualTo(Origin.PROVEN);
        assertThat(results.whole().holdOut().heldOut().models()).isEqualTo(MODELS);
        assertThat(results.whole().risk().models())
                .extracting(Risk.ModelRisk::model)
                .isEqualTo(MODELS);
        assertThat(results.whole().sweep().breakEvens()).singleElement().matches(Sweep.BreakEven::paysBelow);
        assertThat(project.planToday(FARTHEST, Progress.NONE).lines()).anyMatch(ListLine::isTransfer);
        assertThat(json.toString()).contains("\"bestModel\" : \"farthest\"", "Longitude");
        assertThat(Models.ALL).extracting(ModelColours::of).doesNotContain(ModelColours.of(FARTHEST));
        assertThat(ProjectFile.read(file, MODELS)).isEqualTo(project);
    }
}
