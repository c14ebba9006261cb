package dev.fpe.agent.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Decodes a text file whichever way an editor saved it. */
public final class TextFiles {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final int SAMPLE_BYTES = 1024;

    private TextFiles() {}

    /** Reads UTF-16 and UTF-8, with or without a byte-order mark, and anything else as Windows-1252. */
    public static String decode(byte[] bytes) {
        String text = withMarks(bytes);
        int start = 0;
        while (text.startsWith(BYTE_ORDER_MARK, start)) {
            start++;
        }
        return text.substring(start);
    }

    private static String withMarks(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe) || mostlyZero(bytes, 1)) {
            return new String(bytes, UTF_16LE);
        }
        if (startsWith(bytes, 0xfe, 0xff) || mostlyZero(bytes, 0)) {
            return new String(bytes, UTF_16BE);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            boolean marked = startsWith(bytes, 0xef, 0xbb);
            return new String(bytes, marked ? UTF_8 : Charset.forName("windows-1252"));
        }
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
