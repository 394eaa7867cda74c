package org.sidestock.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.project.Project;
import org.sidestock.ui.state.Job;

class UpdateTest extends WindowTestBase {
    private static final String HEADER = "Date,Store,Qty\n";

    private Project project() {
        return ask(workspace::project).orElseThrow();
    }

    private void drop(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        robot.interact(() -> session.imports().drop(List.of(file)));
        settle();
    }

    private List<String> section(String id) {
        return ask(() -> this.<VBox>find(id).getChildren().stream()
                .skip(1)
                .map(line -> ((Labeled) line).getText())
                .toList());
    }

    @Test
    void aDroppedExportIsShownFirstKeepsThePoliciesAndCanBeUndone() throws IOException {
        openAndRun(Fixtures.workedExample());
        Project before = project();
        Policy fitted = comparison().result(Models.NEAREST).orElseThrow().policy();

        drop(
                "next.csv",
                HEADER
                        + Stream.of("15", "16", "17")
                                .map(day -> "2025-01-%1$s,North,1\n2025-01-%1$s,East,2\n2025-01-%1$s,West,3\n"
                                        .formatted(day))
                                .collect(Collectors.joining()));
        assertThat(section("#sales-updateChanges").get(0)).endsWith("2 days are added, and 1 corrected.");
        assertThat(section("#sales-updateDoubts")).singleElement().asString().startsWith("The file would lower sales");
        assertThat(project()).isEqualTo(before);

        click("#sales-updateAnyway");
        Project after = project();
        assertThat(after.inputs().sales().days()).isEqualTo(12);
        assertThat(after.inputs().network()).isEqualTo(before.inputs().network());
        assertThat(comparison().result(Models.NEAREST).orElseThrow().policy()).isEqualTo(fitted);

        shortcut(KeyCode.Z);
        assertThat(project()).isEqualTo(before);
        shortcut(KeyCode.Y);
        assertThat(project()).isEqualTo(after);
    }

    @Test
    void theDialogTellsTheWindowManagerToKeepItsFullSize() throws IOException {
        open(Fixtures.workedExample());
        drop("next.csv", HEADER + "2025-01-16,North,1\n2025-01-16,East,2\n2025-01-16,West,3\n");
        Scene dialog = ask(() -> find("#sales-updateChanges").getScene());
        Stage frame = (Stage) dialog.getWindow();

        assertThat(ask(frame::getMinWidth))
                .isGreaterThanOrEqualTo(ask(() -> dialog.getRoot().prefWidth(-1)));
        assertThat(ask(frame::getMinHeight))
                .isGreaterThanOrEqualTo(ask(() -> dialog.getRoot().prefHeight(-1)));
    }

    @Test
    void aWrongFileIsShownForWhatItIsAndChangesNothing() throws IOException {
        open(Fixtures.workedExample());
        Project before = project();

        drop("other.csv", HEADER + "2025-01-13,Lyon,1\n2025-01-14,Nice,2\n");
        assertThat(section("#sales-updateDoubts"))
                .satisfiesExactly(
                        doubt -> assertThat(doubt).contains("old export"),
                        doubt -> assertThat(doubt).contains("another network’s: Lyon, Nice"));
        robot.type(KeyCode.ENTER);
        settle();
        assertThat(project()).isEqualTo(before);

        drop(
                "weeks.csv",
                HEADER
                        + IntStream.range(0, 8)
                                .mapToObj(week -> LocalDate.of(2025, 1, 20).plusWeeks(week) + ",North,70\n")
                                .collect(Collectors.joining()));
        assertThat(section("#sales-updateDoubts").get(0)).containsIgnoringCase("week");
        assertThat(showing("#sales-updateAnyway")).isFalse();
        assertThat(project()).isEqualTo(before);

        click("#sales-newProject");
        click("#import-accept");
        assertThat(project().inputs().source()).isEqualTo("weeks.csv");
    }

    @Test
    void aStoppedUpdateLeavesTheProjectWhole() throws IOException {
        open(Fixtures.workedExample());
        Project before = project();
        files.answer(Files.writeString(folder.resolve("next.csv"), HEADER + "2025-01-16,North,1\n"));
        // The first job sorts the files, and the second works the update out.
        List<Job> started = new ArrayList<>();
        robot.interact(() -> session.jobs()
                .onChange(() -> session.jobs()
                        .current()
                        .filter(job -> !started.contains(job))
                        .ifPresent(job -> {
                            started.add(job);
                            if (started.size() == 2) {
                                session.jobs().stop();
                            }
                        })));

        shortcut(KeyCode.U);

        assertThat(started).hasSize(2);
        assertThat(text("#status")).isEqualTo("Stopped. Nothing was changed.");
        assertThat(project()).isEqualTo(before);
    }
}
