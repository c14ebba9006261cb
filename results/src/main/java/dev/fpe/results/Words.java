package dev.fpe.results;

/** Small pieces of English. */
public final class Words {
    private Words() {}

    public static String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
    }

    public static String times(long count) {
        return count == 1 ? "once" : count(count, "time");
    }

    public static String capitalized(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    public static String sentence(String text) {
        return text.isEmpty() || text.endsWith(".") ? capitalized(text) : capitalized(text) + ".";
    }

    public static String clipped(String text, int length) {
        if (text.codePointCount(0, text.length()) <= length) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, length)) + "...";
    }

    /** With commas between thousands. A formatter would add to the time that each audited JVM takes to exit. */
    public static String number(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** Makes foreign text safe to show on one line. */
    public static String printable(String text) {
        char[] letters = text.replace('\t', ' ').toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = isUnprintable(letters[i]) ? '?' : letters[i];
        }
        return new String(letters);
    }

    /** Controls could drive a terminal or start a line, and the others could reorder what the reader sees. */
    private static boolean isUnprintable(char letter) {
        return Character.isISOControl(letter)
                || (letter >= 0x2028 && letter <= 0x202e)
                || (letter >= 0x2066 && letter <= 0x2069);
    }
}
