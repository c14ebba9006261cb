package dev.fpe.agent.build;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/** Takes the debug information out of the bundled libraries, which is a tenth of the jar. Our own classes keep theirs. */
public final class Slimming {
    private static final String BUNDLED = "dev/fpe/agent/shaded/";

    private Slimming() {}

    /** Takes the shaded jar, and rewrites it in place. */
    public static void main(String[] arguments) throws IOException {
        Path jar = Path.of(arguments[0]);
        ByteArrayOutputStream slim = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(jar.toFile());
                ZipOutputStream out = new ZipOutputStream(slim)) {
            out.setLevel(Deflater.BEST_COMPRESSION);
            for (ZipEntry entry : Collections.list(in.entries())) {
                ZipEntry copy = new ZipEntry(entry.getName());
                copy.setTimeLocal(entry.getTimeLocal());
                out.putNextEntry(copy);
                try (InputStream bytes = in.getInputStream(entry)) {
                    boolean isBundled = entry.getName().startsWith(BUNDLED)
                            && entry.getName().endsWith(".class");
                    out.write(isBundled ? stripped(bytes.readAllBytes()) : bytes.readAllBytes());
                }
            }
        }
        Files.write(jar, slim.toByteArray());
    }

    private static byte[] stripped(byte[] classFile) {
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(classFile).accept(writer, ClassReader.SKIP_DEBUG);
        return writer.toByteArray();
    }
}
