package org.acme.names;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class NamesTest {
    @Test
    public void takesTheFirstLetter() {
        assertEquals('a', Names.initial("acme"));
    }
}
