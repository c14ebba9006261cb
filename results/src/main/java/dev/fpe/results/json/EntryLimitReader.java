package dev.fpe.results.json;

import java.io.IOException;
import java.io.Reader;

/** Bounds what is read between two calls of {@link #startEntry}, so that one endless string cannot fill the heap. */
final class EntryLimitReader extends Reader {
    static final int LIMIT = 4_000_000;

    private final Reader text;
    private int consumed;
    private boolean ended;

    EntryLimitReader(Reader text) {
        this.text = text;
    }

    void startEntry() {
        consumed = 0;
    }

    boolean exceeded() {
        return consumed > LIMIT;
    }

    boolean ended() {
        return ended;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = text.read(buffer, offset, length);
        ended = count < 0;
        consumed += Math.max(count, 0);
        if (exceeded()) {
            throw new IOException("entry too long");
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
