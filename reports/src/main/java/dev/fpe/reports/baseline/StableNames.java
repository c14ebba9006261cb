package dev.fpe.reports.baseline;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Removes the serial numbers that compilers give to lambdas and anonymous classes, which shift with every new one. */
final class StableNames {
    private static final Pattern CLASS_NUMBER = Pattern.compile("\\$\\d+");
    private static final Pattern JAVA_OR_SCALA_LAMBDA = Pattern.compile("(?:lambda|\\$anonfun)\\$([^$]+)\\$.*");
    private static final Pattern KOTLIN_LAMBDA_SUFFIX = Pattern.compile("\\$lambda[$-]\\d.*");

    private StableNames() {}

    static String ofClass(String className) {
        return CLASS_NUMBER.matcher(className).replaceAll("\\$*");
    }

    /** A lambda takes the name of the method that holds it. */
    static String ofMethod(String method) {
        Matcher lambda = JAVA_OR_SCALA_LAMBDA.matcher(method);
        if (!lambda.matches()) {
            return KOTLIN_LAMBDA_SUFFIX.matcher(method).replaceFirst("");
        }
        return switch (lambda.group(1)) {
            case "new" -> "<init>";
            case "static" -> "<clinit>";
            default -> lambda.group(1);
        };
    }
}
