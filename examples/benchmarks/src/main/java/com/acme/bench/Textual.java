package com.acme.bench;

import java.util.function.UnaryOperator;

/** A class with no floating-point work, which is defined many times over. */
public final class Textual implements UnaryOperator<String> {
    private String last = "";

    @Override
    public String apply(String text) {
        last = text.length() > last.length() ? text.trim() : last.concat(text);
        return last;
    }
}
