package org.sidestock.tools;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javafx.application.Platform;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javax.imageio.ImageIO;
import org.sidestock.io.lists.InputFile;
import org.sidestock.io.lists.Sample;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.optimize.RunOptions;
import org.sidestock.policy.Models;
import org.sidestock.project.Project;
import org.sidestock.study.OutlookScope;
import org.sidestock.text.Language;
import org.sidestock.ui.state.OutlookChoice;
import org.sidestock.ui.state.Place;
import org.sidestock.ui.state.Preferences;

/**
 * Takes the manual's screenshots from the real window. Given a folder and an input file, it takes every screen at three
 * sizes instead, and once in Chinese and dark, for checking by eye. Any further arguments name the only screens to take.
 */
public final class Screenshots {
    private final WindowDriver driver;
    private final Preferences look;
    private final Path folder;

    private Screenshots(Path folder, int width, int height) throws IOException {
        this.driver = new WindowDriver(width, height);
        this.look = driver.session().preferences();
        this.folder = Files.createDirectories(folder);
        driver.run(() -> look.setLanguage(Language.ENGLISH));
    }

    public static void main(String[] args) {
        try {
            if (args.length == 0) {
                new Screenshots(Path.of("docs/images"), 1280, 760).forTheManual();
            } else {
                new Screenshots(Path.of(args[0]), 1280, 720)
                        .everyScreen(
                                Path.of(args[1]),
                                args.length == 2
                                        ? List.of(Place.values())
                                        : Arrays.stream(args)
                                                .skip(2)
                                                .map(Place::valueOf)
                                                .toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            Platform.exit();
        }
    }

    private void forTheManual() throws IOException {
        driver.open(Project.of(Sample.SIX_STORES.read()).withOptions(RunOptions.DEFAULTS.withModels(Models.BASIC)));
        driver.press("window-run");
        for (Place place : List.of(Place.OPTIMIZE, Place.TRANSFERS)) {
            take(place, "");
        }
        driver.show(Place.COMPARE);
        showTab(1);
        save("by-store");
        driver.run(() -> look.setDark(true));
        take(Place.REPLAY, "");
        driver.run(() -> look.setDark(false));
        driver.open(Project.of(Sample.CHAIN.read()));
        driver.press("window-run");
        take(Place.COMPARE, "");
        driver.show(Place.TODAY);
        driver.run(() -> ((TableView<?>) driver.scene().lookup("#today-actions"))
                .getSelectionModel()
                .select(1));
        take(Place.TODAY, "");
        driver.run(() ->
                OutlookChoice.of(driver.session()).show(new OutlookScope("Hedge trimmer", OutlookScope.ALL_STORES)));
        save("outlook");
    }

    private void everyScreen(Path input, List<Place> places) throws IOException {
        driver.open(ProjectFile.isProject(input) ? ProjectFile.read(input) : Project.of(InputFile.read(input)));
        if (WindowDriver.get(() -> driver.session().workspace().results().isEmpty())) {
            driver.press("window-run");
        }
        takeAll(places, "-1280");
        driver.run(() -> {
            look.setLanguage(Language.CHINESE);
            look.setDark(true);
        });
        takeAll(places, "-zh-dark");
        driver.run(() -> {
            look.setLanguage(Language.ENGLISH);
            look.setDark(false);
        });
        driver.resize(1920, 1080);
        takeAll(places, "-1920");
        driver.run(() -> look.setLargeText(true));
        driver.resize(1024, 768);
        takeAll(places, "-1024-large");
    }

    private void takeAll(List<Place> places, String suffix) throws IOException {
        for (Place place : places) {
            take(place, suffix);
            for (int tab = 1;
                    place == Place.COMPARE
                            && tab < WindowDriver.get(() -> tabs().getTabs().size());
                    tab++) {
                showTab(tab);
                save("compare" + tab + suffix);
            }
            if (place == Place.COMPARE) {
                showTab(0);
            }
        }
    }

    private TabPane tabs() {
        return (TabPane) driver.scene().lookup("#window-compare");
    }

    private void showTab(int index) {
        driver.run(() -> tabs().getSelectionModel().select(index));
    }

    private void take(Place place, String suffix) throws IOException {
        driver.show(place);
        for (int presses = 0; place == Place.REPLAY && presses < 4; presses++) {
            driver.press("replay-nextTransfer");
        }
        save(place.name().toLowerCase(Locale.ROOT) + suffix);
    }

    private void save(String name) throws IOException {
        // Tables size their columns in the pulse after the one that sizes them.
        driver.run(() -> {});
        Path file = folder.resolve(name + ".png");
        ImageIO.write(
                WindowDriver.get(() -> SwingFXUtils.fromFXImage(driver.scene().snapshot(null), null)),
                "png",
                file.toFile());
    }
}
