package dev.fpe.reports.formats;

/** Our own version, from the jar's manifest. */
public final class Product {
    private Product() {}

    public static String version() {
        String version = Product.class.getPackage().getImplementationVersion();
        return version == null ? "0.0.0" : version;
    }
}
