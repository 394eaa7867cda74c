package org.sidestock.ui;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.state.Place;
import org.sidestock.ui.state.Workspace;

/** The way to each screen, in three named groups. In a narrow window it shows only the icons, with a line between groups. */
final class Rail extends VBox {
    private static final double MIN_WINDOW_FOR_WORDS_EM = 72;

    private static final PseudoClass NARROW = PseudoClass.getPseudoClass("narrow");

    /** The first screen of each group, and the key of the group's name. */
    private static final Map<Place, String> GROUPS = Map.of(
            Place.CHECKLIST,
            "window.group.data",
            Place.OPTIMIZE,
            "window.group.study",
            Place.TODAY,
            "window.group.week");

    private final Workspace workspace;
    private final Kit kit;
    private final Map<Place, ToggleButton> buttons = new EnumMap<>(Place.class);

    Rail(Workspace workspace, Kit kit) {
        this.workspace = workspace;
        this.kit = kit;
        ToggleGroup group = new ToggleGroup();
        for (Place place : Place.values()) {
            ToggleButton button = new ToggleButton(kit.text(place.label()), new FontIcon(icon(place)));
            button.setId("go-" + place.name().toLowerCase(Locale.ROOT));
            button.setToggleGroup(group);
            button.setMaxWidth(Double.MAX_VALUE);
            button.setMinWidth(USE_PREF_SIZE);
            button.setOnAction(event -> {
                button.requestFocus();
                workspace.show(place);
            });
            // The arrow keys select a button of the group without firing it.
            button.selectedProperty().addListener((property, before, selected) -> {
                if (selected && place != workspace.place()) {
                    // A field that is being typed hands its number over while its screen is still in view.
                    button.requestFocus();
                    workspace.show(place);
                }
            });
            if (GROUPS.containsKey(place)) {
                Label heading = kit.label(GROUPS.get(place), "rail-group");
                heading.setMaxWidth(Double.MAX_VALUE);
                getChildren().add(heading);
            }
            getChildren().add(button);
            buttons.put(place, button);
        }
        getStyleClass().add("rail");
        setMinHeight(0);
    }

    void fit(double windowWidth) {
        boolean narrow = windowWidth < kit.em(MIN_WINDOW_FOR_WORDS_EM);
        if (narrow != getPseudoClassStates().contains(NARROW)) {
            pseudoClassStateChanged(NARROW, narrow);
            buttons.values().forEach(button -> button.setTooltip(narrow ? Kit.tip(button.getText()) : null));
        }
    }

    void refresh() {
        buttons.forEach((place, button) -> {
            boolean current = place == workspace.place();
            button.setSelected(current);
            // The rail is one stop for Tab, and the arrow keys go on from the screen in view.
            button.setFocusTraversable(current);
            if (current && isFocusWithin()) {
                button.requestFocus();
            }
        });
    }

    private static Feather icon(Place place) {
        return switch (place) {
            case WELCOME -> Feather.HOME;
            case CHECKLIST -> Feather.LIST;
            case STOCK -> Feather.PACKAGE;
            case CALENDAR -> Feather.CALENDAR;
            case SALES -> Feather.ACTIVITY;
            case NETWORK -> Feather.MAP_PIN;
            case COSTS -> Feather.SLIDERS;
            case OPTIMIZE -> Feather.TRENDING_DOWN;

            case COMPARE -> Feather.BAR_CHART_2;
            case TRANSFERS -> Feather.SHUFFLE;
            case REPLAY -> Feather.FILM;

            case WHAT_IF -> Feather.GIT_BRANCH;
            case TODAY -> Feather.CHECK_SQUARE;
            case OUTLOOK -> Feather.TRENDING_UP;
        };
    }
}
