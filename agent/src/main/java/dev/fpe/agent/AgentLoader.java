package dev.fpe.agent;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.security.ProtectionDomain;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Loads the agent from its jar, out of reach of the program's class path, with its libraries and their settings. */
final class AgentLoader extends ClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final ZipFile jar;
    private final ProtectionDomain domain;

    private AgentLoader(ZipFile jar, ProtectionDomain domain) {
        super("fpe", getPlatformClassLoader());
        this.jar = jar;
        this.domain = domain;
    }

    static AgentLoader open() throws IOException {
        ProtectionDomain domain = AgentLoader.class.getProtectionDomain();
        try {
            return new AgentLoader(
                    new ZipFile(new File(domain.getCodeSource().getLocation().toURI())), domain);
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ZipEntry entry = jar.getEntry(name.replace('.', '/') + ".class");
        if (entry == null) {
            throw new ClassNotFoundException(name);
        }
        try (InputStream in = jar.getInputStream(entry)) {
            // Without the size, each read would fill a buffer far larger than most classes.
            byte[] bytes = in.readNBytes((int) entry.getSize());
            return defineClass(name, bytes, 0, bytes.length, domain);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
