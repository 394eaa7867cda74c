package org.sidestock.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.print.PageLayout;
import javafx.print.PageOrientation;
import javafx.print.Printer;
import javafx.print.PrinterJob;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Progress;
import org.sidestock.text.BadInputException;
import org.sidestock.ui.state.Printers;

/** Prints through JavaFX, upright on the printer's usual paper. The system's own print dialog does not open while AWT is headless. */
final class SystemPrinters implements Printers {
    private static final double MARGIN_POINTS = 42;

    private final @Nullable Path spooler;

    SystemPrinters() {
        this(System.getProperty("os.name", "").equals("Linux") ? Path.of("/usr/bin/lpr") : null);
    }

    /** @param spooler the program that Java hands its pages to, on a system that may lack it */
    SystemPrinters(@Nullable Path spooler) {
        this.spooler = spooler;
    }

    @Override
    public List<String> names() {
        return Stream.concat(Stream.ofNullable(Printer.getDefaultPrinter()), Printer.getAllPrinters().stream())
                .map(Printer::getName)
                .distinct()
                .toList();
    }

    @Override
    public void print(String name, String title, Function<Dimension2D, List<Supplier<Node>>> pages, Progress progress) {
        // Without it, JavaFX reports a job as done that went nowhere.
        if (spooler != null && !Files.isExecutable(spooler)) {
            throw BadInputException.of("window.noSpooler");
        }
        Printer printer = Printer.getAllPrinters().stream()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> failure(name));
        PrinterJob job = PrinterJob.createPrinterJob(printer);
        PageLayout layout = printer.createPageLayout(
                printer.getDefaultPageLayout().getPaper(),
                PageOrientation.PORTRAIT,
                MARGIN_POINTS,
                MARGIN_POINTS,
                MARGIN_POINTS,
                MARGIN_POINTS);
        job.getJobSettings().setJobName(title);
        job.getJobSettings().setPageLayout(layout);
        List<Supplier<Node>> all =
                pages.apply(new Dimension2D(layout.getPrintableWidth(), layout.getPrintableHeight()));
        for (int page = 0; page < all.size(); page++) {
            if (progress.stopRequested() || !job.printPage(all.get(page).get())) {
                job.cancelJob();
                progress.throwIfStopped();
                throw failure(name);
            }
            progress.advance((page + 1.0) / all.size());
        }
        if (!job.endJob()) {
            throw failure(name);
        }
    }

    private static BadInputException failure(String printer) {
        return BadInputException.of("today.printFailed", printer);
    }
}
