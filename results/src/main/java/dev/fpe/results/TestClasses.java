package dev.fpe.results;

import java.util.List;

/** Knows a test by the names that test runners look for. */
public final class TestClasses {
    private static final List<String> ENDINGS = List.of("Test", "Tests", "IT", "ITCase", "Spec", "Suite");
    private static final List<String> ENDINGS_OF_HELPERS =
            List.of("TestCase", "TestBase", "TestUtil", "TestUtils", "TestHelper", "TestSupport", "TestData", "TestKt");

    private TestClasses() {}

    public static boolean hold(Location location) {
        return isNamed(location.className(), ENDINGS);
    }

    /** Also takes in the classes that stand beside tests and help them. */
    public static boolean holdOrHelp(String className) {
        return isNamed(className, ENDINGS) || isNamed(className, ENDINGS_OF_HELPERS);
    }

    private static boolean isNamed(String className, List<String> endings) {
        String name = className.substring(className.lastIndexOf('.') + 1) + "$";
        for (String ending : endings) {
            if (name.contains(ending + "$")) {
                return true;
            }
        }
        return name.startsWith("Test") && Character.isUpperCase(name.charAt("Test".length()));
    }
}
