package dev.fpe.internal.carrying.calls;

/** What a caller tells its callee: from the low end a mode, the number of floating-point arguments, and a hash. */
public final class Announcements {
    /** An announcement is a signature's token plus one of these modes, which says what was sent. */
    public static final int EXACT_ARGUMENTS = 1;

    public static final int ARGUMENT_SHADOWS = 2;

    static final int MODES = 4;

    private static final int COUNTS = 256;

    private Announcements() {}

    /** Stands for a name and descriptor. A collision is harmless unless the values' bits match as well. */
    public static int tokenOf(String signature) {
        int count = 0;
        int at = signature.lastIndexOf('(') + 1;
        while (at < signature.length() && signature.charAt(at) != ')') {
            char type = signature.charAt(at);
            count += (type == 'D' || type == 'F') && signature.charAt(at - 1) != '[' ? 1 : 0;
            at = (type == 'L' ? Math.max(at, signature.indexOf(';', at)) : at) + 1;
        }
        return ((2 * signature.hashCode() + 1) * COUNTS + count) * MODES;
    }

    static int sentCount(int announcement) {
        return (announcement & (MODES - 1)) == ARGUMENT_SHADOWS ? (announcement >>> 2) & (COUNTS - 1) : 0;
    }
}
