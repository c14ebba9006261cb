package dev.fpe.reports.formats.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.Template;
import dev.fpe.results.Product;
import dev.fpe.results.io.OutputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;

/** This package's resources. Templates escape every value, and none of them may use the unescaped form. */
final class Templates {
    private Templates() {}

    static Template compile(String name) {
        return Mustache.compiler()
                .emptyStringIsFalse(true)
                .withLoader(partial ->
                        new StringReader(resource(partial + ".mustache").stripTrailing()))
                .compile(resource(name + ".mustache"));
    }

    /** The root is the way from the page to the report's folder. */
    static OutputFiles.Content filled(Template template, Object view, String root) {
        String sourcePages = root.isEmpty() ? HtmlReport.SOURCES + "/" : "";
        Map<String, String> site =
                Map.of("root", root, "sourcePages", sourcePages, "version", Product.versionAndCommit());
        return out -> {
            try {
                template.execute(view, site, out);
            } catch (MustacheException e) {
                if (e.getCause() instanceof IOException failedWrite) {
                    throw failedWrite;
                }
                throw e;
            }
        };
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
