package org.sidestock.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the first fault in writing a file. A zip writer that is closed after one throws a fault of its own, or none,
 * and hides the cause. Closing it only flushes, so that the file can still be forced to the disk.
 */
final class DraftStream extends OutputStream {
    private final OutputStream file;
    private @Nullable IOException firstFault;

    DraftStream(OutputStream file) {
        this.file = new BufferedOutputStream(file);
    }

    @Override
    public void write(int value) throws IOException {
        watch(() -> file.write(value));
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        watch(() -> file.write(bytes, from, length));
    }

    @Override
    public void flush() throws IOException {
        watch(file::flush);
    }

    @Override
    public void close() throws IOException {
        flush();
    }

    private void watch(WholeFile.Step step) throws IOException {
        try {
            step.run();
        } catch (IOException e) {
            firstFault = firstFault == null ? e : firstFault;
            throw e;
        }
    }

    void throwFirstFault() throws IOException {
        if (firstFault != null) {
            throw firstFault;
        }
    }
}
