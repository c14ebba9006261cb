package dev.fpe.results.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Decodes a text file whichever way an editor saved it. */
public final class TextFiles {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final int SAMPLE_BYTES = 1024;

    private TextFiles() {}

    /** Reads UTF-16 and UTF-8, with or without a byte-order mark, and any byte that is neither as Windows-1252. */
    public static String decode(byte[] bytes) {
        String text = withMarks(bytes);
        int start = 0;
        while (text.startsWith(BYTE_ORDER_MARK, start)) {
            start++;
        }
        return text.substring(start);
    }

    /** Like {@link #decode}, for a file that may be too large to hold in memory. */
    public static Reader open(Path file) throws IOException {
        Charset charset;
        try (InputStream bytes = Files.newInputStream(file)) {
            charset = evidentCharset(bytes.readNBytes(SAMPLE_BYTES));
        }
        if (charset == null) {
            charset = isUtf8(file) ? UTF_8 : legacyCharset();
        }
        PushbackReader text = new PushbackReader(new InputStreamReader(Files.newInputStream(file), charset));
        int first = text.read();
        while (first == BYTE_ORDER_MARK.charAt(0)) {
            first = text.read();
        }
        if (first >= 0) {
            text.unread(first);
        }
        return text;
    }

    private static String withMarks(byte[] bytes) {
        Charset charset = evidentCharset(bytes);
        if (charset != null) {
            return new String(bytes, charset);
        }
        // Windows-1252 is hardly ever valid UTF-8 by chance, so one stray byte need not spoil the rest.
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, text, true).isError()) {
            text.put(new String(new byte[] {in.get()}, legacyCharset()));
        }
        return text.flip().toString();
    }

    /** The charset that the first bytes give away, if they do. */
    private static @Nullable Charset evidentCharset(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe) || mostlyZero(bytes, 1)) {
            return UTF_16LE;
        }
        if (startsWith(bytes, 0xfe, 0xff) || mostlyZero(bytes, 0)) {
            return UTF_16BE;
        }
        return startsWith(bytes, 0xef, 0xbb) ? UTF_8 : null;
    }

    private static boolean isUtf8(Path file) throws IOException {
        try (Reader strict = Files.newBufferedReader(file)) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException notUtf8) {
            return false;
        }
    }

    private static Charset legacyCharset() {
        return Charset.forName("windows-1252");
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
    }

    /** In UTF-16 every other byte of ASCII text is zero. */
    private static boolean mostlyZero(byte[] bytes, int parity) {
        int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
        int zeros = 0;
        for (int pair = 0; pair < pairs; pair++) {
            zeros += bytes[2 * pair + parity] == 0 ? 1 : 0;
        }
        return 2 * zeros > pairs;
    }
}
