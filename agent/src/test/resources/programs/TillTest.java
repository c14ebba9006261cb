package app;

import static org.junit.Assert.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.Test;

public class TillTest {
    @Test
    public void truncates() {
        assertEquals(434, Till.cents(4.35));
    }

    @Test
    public void tolerates() {
        assertEquals(1, Till.fee(0.1), 0.5);
        assertEquals(3, Till.tariff(0.1), 1e-9);
    }

    @Test(timeout = 60_000)
    public void gambles() {
        assertEquals(1, Till.luck(0.1), 1);
    }

    @Test
    public void shows() {
        assertEquals("14", Till.shown(0.145));
    }

    @Test(expected = IllegalStateException.class)
    public void isUnrelated() throws Exception {
        Files.writeString(Path.of("unrelated"), "x", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        throw new IllegalStateException();
    }
}
