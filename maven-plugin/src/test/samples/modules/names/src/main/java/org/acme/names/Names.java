package org.acme.names;

public class Names {
    public static char initial(String name) {
        return name.charAt(0);
    }
}
