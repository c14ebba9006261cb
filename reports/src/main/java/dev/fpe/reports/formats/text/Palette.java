package dev.fpe.reports.formats.text;

import dev.fpe.terms.Level;

/** Terminal colours, or none. Picocli's markup is not used, because it would act on markup in the user's text. */
public enum Palette {
    PLAIN,
    COLOURED;

    String strong(String text) {
        return styled("1", text);
    }

    String faint(String text) {
        return styled("2", text);
    }

    String level(Level level) {
        String code = switch (level) {
            case ERROR -> "1;31";
            case WARNING -> "1;33";
            case NOTE -> "1;36";
        };
        return styled(code, level.label());
    }

    private String styled(String code, String text) {
        return this == PLAIN ? text : "\033[" + code + "m" + text + "\033[0m";
    }
}
