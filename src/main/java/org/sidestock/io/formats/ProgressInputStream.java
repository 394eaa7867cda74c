package org.sidestock.io.formats;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.DoubleConsumer;

/** Reports the share of a stream that has been read, for a progress bar. */
class ProgressInputStream extends FilterInputStream {
    private final long size;
    private final DoubleConsumer shareRead;
    private long count;

    ProgressInputStream(InputStream in, long size, DoubleConsumer shareRead) {
        super(in);
        this.size = size;
        this.shareRead = shareRead;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int read = super.read(bytes, offset, length);
        count += Math.max(0, read);
        if (count > size) {
            onOverrun();
        }
        if (size > 0) {
            shareRead.accept(Math.min(1, (double) count / (double) size));
        }
        return read;
    }

    /** Called once there is more than the expected size. */
    void onOverrun() throws IOException {}
}
