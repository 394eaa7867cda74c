package org.sidestock;

import java.util.Locale;
import java.util.logging.LogManager;
import org.sidestock.cli.RootCommand;
import org.sidestock.cli.Terminal;
import org.sidestock.text.Figures;
import org.sidestock.ui.Desktop;

/** Starts the command line or the window. It must not extend JavaFX's Application, or the jar would not start. */
public final class Sidestock {
    private Sidestock() {}

    public static void main(String[] args) {
        // Charts and pictures are drawn with AWT, which must not open a display of its own beside JavaFX's.
        System.setProperty("java.awt.headless", "true");
        // The libraries log to the terminal what users cannot act on. Real errors are reported as messages.
        LogManager.getLogManager().reset();
        // Counts in sentences and on charts then have the same digits as the amounts beside them.
        Locale.setDefault(Locale.Category.FORMAT, Figures.locale());
        System.exit(RootCommand.execute(Terminal.ofSystem(), Desktop::openNamed, args));
    }
}
