package org.sidestock.io.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.sidestock.io.WholeFile;
import org.sidestock.model.Progress;
import org.sidestock.text.Language;
import org.sidestock.text.Message;
import org.sidestock.text.Version;

/** A workbook being written, in one language. */
public final class WorkbookWriter {
    /** A round number under Excel's limit of 1,048,576. */
    public static final int ROWS_PER_SHEET = 1_000_000;

    private static final int ROWS_IN_MEMORY = 300;

    final SXSSFWorkbook workbook;
    final Styles styles;
    final Language language;
    final Progress progress;

    private final List<Page> pages = new ArrayList<>();

    private WorkbookWriter(SXSSFWorkbook workbook, Language language, Progress progress) {
        this.workbook = workbook;
        this.styles = new Styles(workbook.getXSSFWorkbook());
        this.language = language;
        this.progress = progress;
    }

    /** Whole or not at all. If it is stopped, it throws a {@link CancellationException}. */
    public static void write(Path file, Language language, Progress progress, Consumer<WorkbookWriter> content) {
        WholeFile.write(file, out -> {
            try (SXSSFWorkbook workbook = new SXSSFWorkbook(ROWS_IN_MEMORY)) {
                // LibreOffice refuses the zip variant that POI would otherwise use.
                workbook.setZip64Mode(Zip64Mode.AsNeeded);
                workbook.getXSSFWorkbook()
                        .getProperties()
                        .getCoreProperties()
                        .setCreator("Sidestock " + Version.number());
                WorkbookWriter writer = new WorkbookWriter(workbook, language, progress);
                content.accept(writer);
                writer.pages.forEach(Page::finish);
                workbook.write(out);
                progress.throwIfStopped();
            } catch (IllegalStateException e) {
                // POI hides a full disk under this, when it moves rows to its scratch file.
                if (e.getCause() instanceof IOException cause) {
                    throw cause;
                }
                throw e;
            }
        });
    }

    public Page page(Message name) {
        Page page = new Page(this, workbook.createSheet(name.in(language)));
        pages.add(page);
        return page;
    }

    public String text(Message message) {
        return message.in(language);
    }
}
