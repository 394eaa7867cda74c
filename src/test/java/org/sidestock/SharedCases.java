package org.sidestock;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Outside data that may lie beside the checkout and is never committed. A test that needs it is skipped without it. */
public final class SharedCases {
    public static final Path FOLDER = Path.of(System.getProperty("sidestock.cases", "../shared"));

    private SharedCases() {}

    public static Path file(String name) {
        Path file = FOLDER.resolve(name);
        assumeTrue(Files.exists(file), () -> "outside data is absent: " + name);
        return file;
    }
}
