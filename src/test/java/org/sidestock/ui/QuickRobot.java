package org.sidestock.ui;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.sidestock.tools.WindowDriver;
import org.testfx.api.FxRobot;
import org.testfx.robot.BaseRobot;

/**
 * Works the window through TestFX's own mouse and keyboard, but jumps the pointer and waits for the events themselves.
 * TestFX glides it a pixel at a time, and sleeps after each event.
 */
final class QuickRobot extends FxRobot {
    private final BaseRobot devices = robotContext().getBaseRobot();
    private int clicks;

    /** How many there have been since this was last asked. */
    int takeClicks() {
        int counted = clicks;
        clicks = 0;
        return counted;
    }

    @Override
    public FxRobot interact(Runnable work) {
        CompletableFuture.runAsync(work, Platform::runLater).join();
        return drained();
    }

    @Override
    public FxRobot clickOn(String query, MouseButton... buttons) {
        layOut();
        return clickOn(WindowDriver.get(
                () -> lookup(query).match(QuickRobot::isInSight).<Node>query()));
    }

    @Override
    public FxRobot clickOn(Node node, MouseButton... buttons) {
        layOut();
        devices.moveMouse(WindowDriver.get(() -> {
            Bounds place = node.localToScreen(node.getLayoutBounds());
            return new Point2D(place.getCenterX(), place.getCenterY());
        }));
        clicks++;
        devices.pressMouse(MouseButton.PRIMARY);
        drained();
        devices.releaseMouse(MouseButton.PRIMARY);
        drained();
        layOut();
        return this;
    }

    @Override
    public FxRobot type(KeyCode... keys) {
        Arrays.stream(keys).forEach(this::push);
        return this;
    }

    @Override
    public FxRobot push(KeyCode... together) {
        KeyCode shortcut = System.getProperty("os.name").startsWith("Mac") ? KeyCode.COMMAND : KeyCode.CONTROL;
        List<KeyCode> keys = Arrays.stream(together)
                .map(key -> key == KeyCode.SHORTCUT ? shortcut : key)
                .toList();
        layOut();
        keys.forEach(devices::pressKeyboard);
        drained();
        for (int key = keys.size() - 1; key >= 0; key--) {
            devices.releaseKeyboard(keys.get(key));
        }
        return drained();
    }

    @Override
    public FxRobot write(String text) {
        layOut();
        for (String letter : text.codePoints().mapToObj(Character::toString).toList()) {
            devices.typeKeyboard(WindowDriver.get(() -> topWindow().getScene()), KeyCode.UNDEFINED, letter);
            drained();
        }
        return this;
    }

    private static Window topWindow() {
        return Window.getWindows().stream()
                .filter(Stage.class::isInstance)
                .reduce((under, over) -> over)
                .orElseThrow();
    }

    static boolean isInSight(Node node) {
        return node == null || (node.isVisible() && isInSight(node.getParent()));
    }

    /** As the next pulse would, which also gives new controls their skins. */
    void layOut() {
        interact(() -> List.copyOf(Window.getWindows()).forEach(window -> {
            window.getScene().getRoot().applyCss();
            window.getScene().getRoot().layout();
        }));
    }

    /** An event passes through the queue several times: to the device, to the window, and to whatever it defers. */
    private FxRobot drained() {
        for (int pass = 0; pass < 5; pass++) {
            WindowDriver.get(() -> true);
        }
        return this;
    }
}
