package org.sidestock.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sidestock.Projects;
import org.sidestock.Ranges;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.model.NameIndex;
import org.sidestock.model.Progress;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.simulation.StoreOutcome;
import org.sidestock.study.today.LineChange;
import org.sidestock.study.today.ListLine;

class RenamingTest {
    private static final Project PROJECT = Projects.range();
    private static final Project RENAMED =
            PROJECT.withInputs(PROJECT.inputs().withStoreRenamed(0, "Abbey").withDcRenamed("Depot"));

    private static List<Long> units(Project project, Model model) {
        return project.planToday(model, Progress.NONE).lines().stream()
                .map(ListLine::units)
                .toList();
    }

    @Test
    void aRenamedStoreKeepsItsPolicyStockAndChangesUnderEveryModel() {
        assertThat(RENAMED.resultsAreOutOfDate()).isFalse();
        assertThat(RENAMED.results()
                        .whole()
                        .holdOut()
                        .heldOut()
                        .best()
                        .outcome()
                        .stores())
                .extracting(StoreOutcome::store)
                .containsExactly("Abbey", "B", "C");
        assertThat(RENAMED.scenarios().get(0).inputs().network())
                .isEqualTo(RENAMED.inputs().network());
        assertThat(RENAMED.today().changes()).containsExactly(new LineChange("Tea", "Depot", "Abbey", 5));
        Models.ALL.forEach(
                model -> assertThat(units(RENAMED, model)).isNotEmpty().isEqualTo(units(PROJECT, model)));
    }

    @Test
    void undoingARenameGivesTheProjectBack() {
        assertThat(RENAMED.withInputs(PROJECT.inputs())).isEqualTo(PROJECT);
    }

    @Test
    void twoStoresThatSwapNamesKeepTheirOwnPolicies() {
        Project swapped = PROJECT.withInputs(PROJECT.inputs()
                .withStoreRenamed(0, "X")
                .withStoreRenamed(1, "A")
                .withStoreRenamed(0, "B"));

        assertThat(swapped.resultsAreOutOfDate()).isFalse();
        Models.ALL.forEach(model -> assertThat(units(swapped, model)).isEqualTo(units(PROJECT, model)));
    }

    @Test
    void filesThatStillUseTheOldNameFindTheStoreAfterSaving(@TempDir Path folder) {
        ProjectFile.write(
                folder.resolve("a.sidestock"),
                PROJECT.withInputs(PROJECT.inputs().withStoreRenamed(1, "Brook")));
        Project opened = ProjectFile.read(folder.resolve("a.sidestock"));

        ProjectUpdate update =
                ProjectUpdate.of(opened, "next.csv", Ranges.sales(42, 7, Ranges.STORES, "Tea", "Jam"), List.of());

        assertThat(update.after().inputs().sales().storeNames()).containsExactly("A", "Brook", "C");
        assertThat(NameIndex.ofNetwork(update.after().inputs()).find("b")).contains("Brook");
    }
}
