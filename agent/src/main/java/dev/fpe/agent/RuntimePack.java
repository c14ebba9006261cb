package dev.fpe.agent;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The runtime as one entry of the jar. At start-up, that is read several times as fast as an entry for each class.
 *
 * @param classes by internal name, with each supertype before its subtypes, since the boot loader cannot fetch one by itself
 * @param unsafeCalls the name and descriptor of each method of the JDK's {@code Unsafe} that they call
 */
public record RuntimePack(Map<String, byte[]> classes, Set<String> unsafeCalls) {
    public static final String ENTRY = "dev/fpe/agent/runtime.pack";

    static RuntimePack read(byte[] bytes) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        RuntimePack pack = new RuntimePack(new LinkedHashMap<>(), new HashSet<>());
        for (int left = in.readInt(); left > 0; left--) {
            pack.classes.put(textOf(in), next(in));
        }
        for (int left = in.readInt(); left > 0; left--) {
            pack.unsafeCalls.add(textOf(in));
        }
        return pack;
    }

    public void writeTo(OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        out.writeInt(classes.size());
        for (Map.Entry<String, byte[]> each : classes.entrySet()) {
            write(each.getKey().getBytes(StandardCharsets.UTF_8), out);
            write(each.getValue(), out);
        }
        out.writeInt(unsafeCalls.size());
        for (String call : unsafeCalls) {
            write(call.getBytes(StandardCharsets.UTF_8), out);
        }
    }

    private static void write(byte[] bytes, DataOutputStream out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static byte[] next(DataInputStream in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }

    private static String textOf(DataInputStream in) throws IOException {
        return new String(next(in), StandardCharsets.UTF_8);
    }
}
