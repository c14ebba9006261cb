package dev.fpe.reports.source;

/** What differs between the JVM's languages in where a comment or a string ends. */
enum Language {
    JAVA(false, true),
    GROOVY(false, true),
    KOTLIN_OR_SCALA(true, false);

    final boolean nestsComments;
    final boolean escapesInBlocks;

    Language(boolean nestsComments, boolean escapesInBlocks) {
        this.nestsComments = nestsComments;
        this.escapesInBlocks = escapesInBlocks;
    }

    static Language ofFile(String name) {
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "groovy", "gradle" -> GROOVY;
            case "kt", "kts", "scala", "sc" -> KOTLIN_OR_SCALA;
            default -> JAVA;
        };
    }
}
