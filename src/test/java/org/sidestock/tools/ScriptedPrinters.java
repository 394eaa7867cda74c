package org.sidestock.tools;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.text.Text;
import org.sidestock.model.Progress;
import org.sidestock.ui.state.Printers;

/** Stands in for the system's printers with one that has A4 paper, and keeps the words of each page that it is given. */
public final class ScriptedPrinters implements Printers {
    private final List<String> pages = new CopyOnWriteArrayList<>();
    private volatile List<String> names = List.of("Office");

    public void unplug() {
        names = List.of();
    }

    /** The texts of each page, in their order, with " | " between them. */
    public List<String> pages() {
        return List.copyOf(pages);
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public void print(
            String printer, String title, Function<Dimension2D, List<Supplier<Node>>> made, Progress progress) {
        made.apply(new Dimension2D(511, 758))
                .forEach(page -> pages.add(texts(page.get()).collect(Collectors.joining(" | "))));
    }

    private static Stream<String> texts(Node node) {
        if (node instanceof Parent parent) {
            return parent.getChildrenUnmodifiable().stream().flatMap(ScriptedPrinters::texts);
        }
        return node instanceof Text text ? Stream.of(text.getText()) : Stream.empty();
    }
}
