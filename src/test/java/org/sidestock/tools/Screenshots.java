package org.sidestock.tools;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.application.Platform;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.control.TableView;
import javax.imageio.ImageIO;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.io.workbook.InputFile;
import org.sidestock.io.workbook.Sample;
import org.sidestock.project.Project;
import org.sidestock.text.Language;
import org.sidestock.ui.state.Place;
import org.sidestock.ui.state.Preferences;

/**
 * Takes the manual's screenshots from the real window. Given a folder, a size and an input file, it takes every screen
 * in both looks and both languages instead, for checking by eye.
 */
public final class Screenshots {
    private final Stagehand hand;
    private final Preferences look;
    private final Path folder;

    private Screenshots(Path folder, int width, int height) throws IOException {
        this.hand = new Stagehand(width, height);
        this.look = hand.session().preferences();
        this.folder = Files.createDirectories(folder);
        hand.run(() -> look.setLanguage(Language.ENGLISH));
    }

    public static void main(String[] args) {
        try {
            if (args.length == 0) {
                new Screenshots(Path.of("docs/images"), 1280, 760).forTheManual();
            } else {
                new Screenshots(Path.of(args[0]), Integer.parseInt(args[1]), Integer.parseInt(args[2]))
                        .everyScreen(Path.of(args[3]));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            Platform.exit();
        }
    }

    private void forTheManual() throws IOException {
        hand.open(Project.of(Sample.SIX_STORES.read()));
        hand.press("window-run");
        for (Place place : List.of(Place.OPTIMIZE, Place.COMPARE, Place.TRANSFERS)) {
            take(place, "");
        }
        hand.run(() -> look.setDark(true));
        take(Place.REPLAY, "");
        hand.run(() -> look.setDark(false));
        hand.open(Project.of(Sample.CHAIN.read()));
        hand.press("window-run");
        take(Place.PORTFOLIO, "");
        hand.show(Place.TODAY);
        hand.run(() -> ((TableView<?>) hand.scene().lookup("#today-actions"))
                .getSelectionModel()
                .select(1));
        take(Place.TODAY, "");
    }

    private void everyScreen(Path input) throws IOException {
        hand.open(ProjectFile.isProject(input) ? ProjectFile.read(input) : Project.of(InputFile.read(input)));
        if (Stagehand.get(() -> hand.session().workspace().results().isEmpty())) {
            hand.press("window-run");
            hand.show(Place.CONFIDENCE);
            hand.press("confidence-test");
            hand.show(Place.WHAT_IF);
            hand.press("whatif-sweep");
        }
        for (Language language : Language.values()) {
            for (boolean dark : List.of(false, true)) {
                hand.run(() -> {
                    look.setLanguage(language);
                    look.setDark(dark);
                });
                takeAll("-" + language.locale().getLanguage() + (dark ? "-dark" : "-light"));
            }
        }
        hand.run(() -> {
            look.setLanguage(Language.ENGLISH);
            look.setDark(false);
            look.setLargeText(true);
        });
        takeAll("-large");
    }

    private void takeAll(String suffix) throws IOException {
        for (Place place : Place.values()) {
            take(place, suffix);
        }
    }

    private void take(Place place, String suffix) throws IOException {
        hand.show(place);
        for (int presses = 0; place == Place.REPLAY && presses < 4; presses++) {
            hand.press("replay-nextTransfer");
        }
        // Tables size their columns in the pulse after the one that sizes them.
        hand.run(() -> {});
        Path file = folder.resolve(place.name().toLowerCase(Locale.ROOT) + suffix + ".png");
        ImageIO.write(
                Stagehand.get(() -> SwingFXUtils.fromFXImage(hand.scene().snapshot(null), null)), "png", file.toFile());
    }
}
