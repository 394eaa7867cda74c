package org.sidestock.cli;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Progress;
import org.sidestock.report.TimeLeft;
import org.sidestock.text.Figures;
import org.sidestock.text.Language;

/** One line that is drawn over as work goes on, and wiped when it ends. Where there is no terminal it shows nothing. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int WIDTH = 30;

    private final Terminal terminal;
    private final Language language;
    private final String label;
    private final DoubleSupplier seconds;
    private @Nullable TimeLeft pace;
    private int percentShown = -1;
    private int widest;

    ProgressBar(Terminal terminal, Language language, String labelKey, DoubleSupplier seconds) {
        this.terminal = terminal;
        this.language = language;
        this.label = language.text(labelKey);
        this.seconds = seconds;
    }

    @Override
    public synchronized void advance(double shareDone) {
        int percent = (int) Math.min(100, 100 * shareDone);
        if (terminal.showsProgress() && percent > percentShown) {
            percentShown = percent;
            int filled = percent * WIDTH / 100;
            draw(label + " [" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + percent + "%"
                    + timeLeft(shareDone));
        }
    }

    private String timeLeft(double shareDone) {
        double now = seconds.getAsDouble();
        if (pace == null && shareDone > 0) {
            pace = new TimeLeft(now, shareDone);
        }
        return pace == null
                ? ""
                : pace.at(now, shareDone).map(left -> "  " + left.in(language)).orElse("");
    }

    @Override
    public synchronized void close() {
        if (percentShown >= 0) {
            draw("");
            terminal.messages().append('\r').flush();
        }
    }

    /** Padded, to cover a longer line before it. */
    private void draw(String line) {
        widest = Math.max(widest, Figures.columns(line));
        terminal.messages()
                .append("\r" + line + " ".repeat(widest - Figures.columns(line)))
                .flush();
    }
}
