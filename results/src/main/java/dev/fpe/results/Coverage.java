package dev.fpe.results;

import dev.fpe.terms.Term;
import java.math.BigInteger;

/**
 * How much of one class's floating-point code ran.
 *
 * @param methods how many of its methods were audited
 * @param ran a bit for each of them that was entered, in the order of the class file
 */
public record Coverage(String className, String file, Role role, int methods, BigInteger ran) {
    /** Whose code a class is. */
    public enum Role implements Term {
        PRODUCT,
        TEST
    }

    public int methodsRun() {
        return Math.min(methods, ran.bitCount());
    }

    public Location location() {
        return new Location(className, "", file, 0);
    }

    /** For two JVMs, in either order. */
    public Coverage plus(Coverage other) {
        return new Coverage(
                className,
                file.compareTo(other.file) > 0 ? file : other.file,
                role == other.role ? role : Role.PRODUCT,
                Math.max(methods, other.methods),
                ran.or(other.ran));
    }
}
