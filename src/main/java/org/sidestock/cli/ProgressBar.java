package org.sidestock.cli;

import org.sidestock.model.Progress;
import org.sidestock.text.Figures;

/** One line that is drawn over as work goes on, and wiped when it ends. Where there is no terminal it shows nothing. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int WIDTH = 30;

    private final Terminal terminal;
    private final String label;
    private int percentShown = -1;

    ProgressBar(Terminal terminal, String label) {
        this.terminal = terminal;
        this.label = label;
    }

    @Override
    public synchronized void advance(double shareDone) {
        int percent = (int) Math.min(100, 100 * shareDone);
        if (terminal.showsProgress() && percent > percentShown) {
            percentShown = percent;
            int filled = percent * WIDTH / 100;
            print("\r" + label + " [" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + percent + "%");
        }
    }

    @Override
    public synchronized void close() {
        if (percentShown >= 0) {
            print("\r" + " ".repeat(Figures.columns(label) + WIDTH + 8) + "\r");
        }
    }

    private void print(String text) {
        terminal.messages().append(text).flush();
    }
}
