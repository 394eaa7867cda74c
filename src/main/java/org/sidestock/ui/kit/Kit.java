package org.sidestock.ui.kit;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sidestock.policy.Model;
import org.sidestock.report.ChartTheme;
import org.sidestock.report.Grids;
import org.sidestock.report.ModelColours;
import org.sidestock.text.Language;
import org.sidestock.text.Message;
import org.sidestock.ui.state.Preferences;
import org.sidestock.ui.state.Session;

/** Makes small controls in one language and look. When either changes, the window is built again with a new kit. */
public final class Kit {
    private static final int USUAL_TEXT = 13;
    private static final int LARGE_TEXT = 16;

    /** A command-line flag, which messages put in brackets. */
    private static final Pattern FLAG = Pattern.compile(" ?[(（]--[^)）]*[)）]");

    private final Session session;
    private final Language language;

    private final ChartTheme theme;
    private final Typeface typeface;

    public Kit(Session session) {
        Preferences preferences = session.preferences();
        this.session = session;
        language = preferences.language();
        int fontSize = preferences.largeText() ? LARGE_TEXT : USUAL_TEXT;
        theme = preferences.dark() ? ChartTheme.dark(fontSize - 1) : ChartTheme.light(fontSize - 1);
        typeface = new Typeface(language, fontSize);
    }

    Session session() {
        return session;
    }

    public Language language() {
        return language;
    }

    public ChartTheme theme() {
        return theme;
    }

    /** For the root of a window or dialog. */
    public void applyStyles(Parent root) {
        root.getStylesheets()
                .setAll(Stream.of("sidestock.css", "results.css")
                        .map(sheet -> styleSheet(Kit.class, sheet))
                        .toList());
        root.setStyle(typeface.css());
    }

    /** A length in pixels, given in heights of the text. */
    public double em(double count) {
        return count * typeface.size();
    }

    public double widthOf(String text) {
        return typeface.widthOf(text);
    }

    /** Wrapped at this width. Like {@link #widthOf}, it leaves room for bold. */
    public double heightOf(String text, double width) {
        return typeface.heightOf(text, width);
    }

    public double heightOfLines(int lines) {
        return lines * heightOf("", 0);
    }

    public String text(String key, Object... values) {
        return text(Message.of(key, values));
    }

    /** Without any command-line flag, which is of no use here. */
    public String text(Message message) {
        return FLAG.matcher(message.in(language)).replaceAll("");
    }

    /** As a list names it, where the sales have only its code. */
    public String storeName(String store) {
        return session.workspace().names().store(store);
    }

    /** The same for a product, or for the whole range. */
    public String productName(String product) {
        return text(Grids.productName(session.workspace().names().product(product)));
    }

    /** One line that is never cut short. */
    public Label label(String key, String... styles) {
        Label label = Layouts.styled(new Label(text(key)), styles);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    /** Text that wraps, and takes no room while it is empty. */
    public static Label prose(String text, String... styles) {
        Label label = Layouts.styled(new Label(text), styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        label.visibleProperty().bind(label.textProperty().isNotEmpty());
        label.managedProperty().bind(label.visibleProperty());
        return label;
    }

    public Label hint(String key) {
        return prose(text(key), "muted");
    }

    /** A model's name beside its colour. */
    public Label modelLabel(Model model) {
        Label label = Layouts.styled(new Label(text(model.label()), swatch(ModelColours.of(model))), "heading");
        label.setTooltip(tip(text(model.description())));
        return label;
    }

    public static Region swatch(int rgb) {
        Region swatch = Layouts.styled(new Region(), "swatch");
        swatch.setStyle("-fx-background-color: " + css(rgb) + ";");
        return swatch;
    }

    public static String css(int rgb) {
        return String.format(Locale.ROOT, "#%06x", rgb);
    }

    public static Tooltip tip(String text) {
        Tooltip tip = new Tooltip(text);
        tip.setWrapText(true);
        tip.setMaxWidth(480);
        tip.setShowDelay(Duration.millis(300));
        return tip;
    }

    public Button button(String key, Feather icon, Runnable action, String... styles) {
        Button button = Layouts.styled(new Button(text(key), new FontIcon(icon)), styles);
        button.setId(idOf(key));
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public Button iconButton(String key, Feather icon, Runnable action) {
        Button button = button(key, icon, action, "button-icon", "flat");
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setTooltip(tip(text(key)));
        return button;
    }

    public CheckBox checkBox(Message label, Consumer<Boolean> chosen) {
        CheckBox box = new CheckBox(text(label));
        box.setMinWidth(Region.USE_PREF_SIZE);
        box.setOnAction(event -> chosen.accept(box.isSelected()));
        return box;
    }

    /** A control after its label, which also names it for screen readers and gives it its id. */
    public HBox labelled(String key, Node control) {
        Label label = label(key);
        label.setLabelFor(control);
        return Layouts.row(label, named(key, control));
    }

    /** Gives it an id and an accessible name. A set of tabs, or a folded section, also keeps its state under that id. */
    public <T extends Node> T named(String key, T node) {
        node.setId(idOf(key));
        node.setAccessibleText(text(key));
        if (node instanceof TextField field && field.getTextFormatter() == null) {
            CellBlocks.onPastedBlock(field, block -> CellBlocks.inOneLine(block, " "));
        } else if (node instanceof TitledPane section) {
            session.memory().keep(key, Boolean.class, section.expandedProperty());
        } else if (node instanceof TabPane tabs) {
            session.memory().recall(key, Integer.class).ifPresent(tabs.getSelectionModel()::select);
            tabs.getSelectionModel()
                    .selectedIndexProperty()
                    .addListener((property, before, index) -> session.memory().remember(key, index.intValue()));
        }
        return node;
    }

    /** A field that narrows a table to the rows that hold its text. Its id is the table's, with "-filter". */
    public TextField filter(String key, String tableKey, Runnable changed) {
        TextField field = named(key, new TextField());
        field.setId(idOf(tableKey) + "-filter");
        field.setPromptText(text(key));
        field.setPrefWidth(em(17));
        session.memory().keep(field.getId(), String.class, field.textProperty());
        field.textProperty().addListener(text -> changed.run());
        return field;
    }

    /** Tabs that fill the screen. */
    public TabPane tabs(String key, List<Tab> tabs) {
        TabPane pane = Layouts.styled(new TabPane(tabs.toArray(Tab[]::new)), "dense");
        pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        return named(key, pane);
    }

    /** Says why there is nothing to see, and what to do next. */
    public static VBox emptyState(Feather icon, String text, Node... actions) {
        Label words = prose(text);
        words.setId("empty-text");
        HBox buttons = Layouts.row(actions);
        return Layouts.styled(new VBox(new FontIcon(icon), words, buttons), "empty-state");
    }

    public MenuItem menuItem(String key, Runnable action) {
        MenuItem item = new MenuItem(text(key));
        item.setId(idOf(key));
        item.setOnAction(event -> action.run());
        return item;
    }

    public ButtonType cancelButton() {
        return new ButtonType(text("window.cancel"), ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    /** A control's id is the key of its words, with hyphens for the dots. */
    public static String idOf(String key) {
        return key.replace('.', '-');
    }

    /** The address of a style sheet that lies beside this class. */
    public static String styleSheet(Class<?> owner, String name) {
        return Objects.requireNonNull(owner.getResource(name)).toExternalForm();
    }
}
