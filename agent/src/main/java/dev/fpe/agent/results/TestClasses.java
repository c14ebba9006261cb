package dev.fpe.agent.results;

import java.util.regex.Pattern;

/** Knows a test by the names that test runners look for. */
public final class TestClasses {
    private static final Pattern NAME =
            Pattern.compile("(?:Tests?|IT|ITCase|Spec|Suite)(?:\\$|$)|(?:^|\\.)Test[A-Z][^.]*$");

    private TestClasses() {}

    public static boolean hold(Location location) {
        return NAME.matcher(location.className()).find();
    }
}
