package dev.fpe.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Which fpe this is, as the build has noted it. */
public final class Product {
    private static final Properties BUILD = read();

    private Product() {}

    public static String version() {
        return noted("version", "0.0.0");
    }

    /** Such as "0.1.0 (commit 3d439c0)". */
    public static String versionAndCommit() {
        return version() + " (commit " + noted("commit", "unknown")
                + (noted("changed", "").equals("true") ? " with changes)" : ")");
    }

    /** A build outside a Git checkout leaves the placeholder. */
    private static String noted(String key, String fallback) {
        String value = BUILD.getProperty(key, fallback);
        return value.startsWith("$") ? fallback : value;
    }

    private static Properties read() {
        Properties build = new Properties();
        try (InputStream in = Product.class.getResourceAsStream("build.properties")) {
            if (in != null) {
                build.load(in);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return build;
    }
}
