package host;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** Runs the subject in the class loader that the property "loader" names, and then lets go of the loader. */
public class Loading {
    public static void main(String[] arguments) throws Exception {
        WeakReference<ClassLoader> loader = run(System.getProperty("loader"));
        for (int i = 0; i < 20 && loader.get() != null; i++) {
            System.gc();
        }
        System.out.println(loader.get() == null ? "unloaded" : "pinned");
    }

    private static WeakReference<ClassLoader> run(String kind) throws Exception {
        ClassLoader loader = kind.equals("isolated")
                ? new URLClassLoader(new URL[] {Path.of("classes").toUri().toURL()}, null)
                : new ChildFirst(kind);
        loader.loadClass("app.Subject").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        return new WeakReference<>(loader);
    }

    /** Defines all that the class path has, the agent's jar included, without naming it or offering its resources. */
    static class ChildFirst extends ClassLoader {
        private final String kind;

        ChildFirst(String kind) {
            super(null);
            this.kind = kind;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("java.")) {
                boolean allowed = name.matches("java\\.(lang|io|util)\\..*") || kind.equals("child-first");
                if (!allowed) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClass(name, resolve);
            }
            Class<?> known = findLoadedClass(name);
            try (InputStream file = getSystemResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] bytes = file.readAllBytes();
                return known != null ? known : defineClass(null, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }
}
