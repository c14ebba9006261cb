package dev.fpe.internal.carrying.calls;

/** Where each thing is in a channel, in bytes from its start. */
final class Layout {
    static final int BYTES = 512;

    /** A pair is a value and then its shadow. */
    static final long PAIR = 2 * Double.BYTES;

    static final long SHADOW = Double.BYTES;

    /** The id of the channel's thread. Nothing is at 0, an offset that the JIT compiler cannot compare with others. */
    static final long HOLDER = Long.BYTES;

    static final long ANNOUNCED = HOLDER + Long.BYTES;
    static final long CALL_SITE = ANNOUNCED + Integer.BYTES;
    static final long RESULT = CALL_SITE + Integer.BYTES;
    static final long IN_FLIGHT = RESULT + PAIR;
    static final long ARGUMENTS = IN_FLIGHT + PAIR;
    static final int ARGUMENT_COUNT = (int) ((BYTES - ARGUMENTS) / PAIR);

    private Layout() {}
}
