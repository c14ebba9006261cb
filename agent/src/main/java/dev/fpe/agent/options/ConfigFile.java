package dev.fpe.agent.options;

import dev.fpe.results.io.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a properties file as people write one. {@link Properties} alone would turn {@code C:\temp\new} into a tab and a
 * line break, so it reads only the values whose backslashes all look like a program's escapes.
 */
final class ConfigFile {
    private static final int LARGEST = 1 << 20;
    private static final Pattern ENTRY = Pattern.compile("([^=:\\s]*)\\s*[=:]?\\s*(.*)", Pattern.DOTALL);
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:[\\\\:= #!]|u\\p{XDigit}{4})");

    private ConfigFile() {}

    static Entries read(Path file) throws OptionException {
        Entries entries = new Entries();
        String[] lines = textOf(file).split("\r\n|\r|\n", -1);
        int next = 0;
        while (next < lines.length) {
            String place = " in line " + (next + 1) + " of " + file;
            String line = Entries.trimmed(lines[next++]);
            Matcher entry = ENTRY.matcher(line);
            if (line.isEmpty() || line.startsWith("#") || line.startsWith("!") || !entry.matches()) {
                continue;
            }
            String value = entry.group(2);
            // After a path a backslash ends a folder's name; only a list goes on in the next line.
            while (Entries.isList(entry.group(1)) && value.endsWith("\\")) {
                String rest = next < lines.length ? Entries.trimmed(lines[next++]) : "";
                value = value.substring(0, value.length() - 1) + rest;
            }
            if (entries.put(entry.group(1), unescaped(value), place).equals("config")) {
                throw new OptionException("option 'config'" + place + ": one config file cannot name another");
            }
        }
        return entries;
    }

    private static String textOf(Path file) throws OptionException {
        if (!Files.exists(file)) {
            throw new OptionException("option 'config': there is no file " + file.toAbsolutePath());
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LARGEST + 1);
            if (bytes.length > LARGEST) {
                throw new OptionException("option 'config': " + file + " is larger than 1 MB, so it is no config file");
            }
            return TextFiles.decode(bytes);
        } catch (IOException e) {
            throw new OptionException("option 'config': cannot read " + file + ": " + e.getMessage());
        }
    }

    private static String unescaped(String value) {
        if (value.indexOf('\\') < 0 || ESCAPE.matcher(value).replaceAll("").indexOf('\\') >= 0) {
            return value;
        }
        Properties properties = new Properties();
        try {
            properties.load(new StringReader("key=" + value));
        } catch (IOException impossible) {
            throw new AssertionError(impossible);
        }
        return properties.getProperty("key", value);
    }
}
