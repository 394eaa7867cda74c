package org.sidestock.io.lists;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.sidestock.model.Inputs;
import org.sidestock.text.Message;

/** The generated workbooks that come with the application. */
public enum Sample {
    SIX_STORES("six-stores.xlsx", "workbook.sample.six", "workbook.sample.sixHelp"),
    TEACHING("teaching.xlsx", "workbook.sample.teaching", "workbook.sample.teachingHelp"),
    PRODUCTS("eight-products.xlsx", "workbook.sample.products", "workbook.sample.productsHelp"),
    CHAIN("small-chain.xlsx", "workbook.sample.chain", "workbook.sample.chainHelp");

    private final String fileName;
    private final String labelKey;
    private final String helpKey;

    Sample(String fileName, String labelKey, String helpKey) {
        this.fileName = fileName;
        this.labelKey = labelKey;
        this.helpKey = helpKey;
    }

    public String fileName() {
        return fileName;
    }

    public Message label() {
        return Message.of(labelKey);
    }

    public Message description() {
        return Message.of(helpKey);
    }

    /** POI streams only from a file, so the sample is copied out of the jar for a moment. */
    public Inputs read() {
        try (InputStream in =
                Objects.requireNonNull(Sample.class.getResourceAsStream("/org/sidestock/samples/" + fileName))) {
            Path folder = Files.createTempDirectory("sidestock");
            Path copy = folder.resolve(fileName);
            try {
                Files.copy(in, copy);
                return InputFile.read(copy).withImportNotes(List.of(Message.of("workbook.generated")));
            } finally {
                Files.deleteIfExists(copy);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
