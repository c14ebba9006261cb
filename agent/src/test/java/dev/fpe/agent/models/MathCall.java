package dev.fpe.agent.models;

import static ch.obermuhlner.math.big.BigDecimalMath.acosh;
import static ch.obermuhlner.math.big.BigDecimalMath.asinh;
import static ch.obermuhlner.math.big.BigDecimalMath.atanh;
import static ch.obermuhlner.math.big.BigDecimalMath.log2;

import dev.fpe.agent.audit.Reals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One call of a method of {@code Math} or a stand-in, on arguments that each have an error. */
record MathCall(String owner, String result, String name, List<String> parameters) {
    static final Set<String> DECIDING = Set.of("ceil", "floor", "rint", "round", "signum");
    static final Set<String> EXACT = Set.of("getExponent", "random", "ulp");

    private static final MathContext DIGITS = new MathContext(60);
    private static final double ERROR = 0x1p-20;

    static MathCall parse(String line) {
        List<String> words = List.of(line.split(" "));
        return new MathCall(words.get(0), words.get(1), words.get(2), words.subList(3, words.size()));
    }

    /** The libraries add overloads for objects, arrays and more numbers. */
    boolean isShapedAsInMath() {
        return parameters.size() <= (name.matches("fma|clamp") ? 3 : 2)
                && parameters.stream().allMatch(type -> type.matches("double|float|int|long"));
    }

    /** One line that prints the result and its error. A deciding method gets a value on the wrong side of its step. */
    String source() {
        String arguments = IntStream.range(0, parameters.size())
                .mapToObj(i -> isWhole(i)
                        ? "(" + parameters.get(i) + ") 3"
                        : "Shadow.withError((" + parameters.get(i) + ") " + value(i) + ", " + error(i) + ")")
                .collect(Collectors.joining(", "));
        return "show(" + owner + "." + name + "(" + arguments + ")" + (name.equals("random") ? " * 0" : "") + ");";
    }

    /** The error that the printed result must have. */
    double errorOf(double printed) {
        if (DECIDING.contains(name) || EXACT.contains(name)) {
            return 0;
        }
        BigDecimal[] x = IntStream.range(0, parameters.size())
                .mapToObj(i ->
                        isWhole(i) ? BigDecimal.valueOf(3) : new BigDecimal(value(i)).add(new BigDecimal(error(i))))
                .toArray(BigDecimal[]::new);
        BigDecimal computed = new BigDecimal(printed);
        BigDecimal exact = switch (name) {
            case "nextUp", "nextDown", "nextAfter" -> computed.add(new BigDecimal(error(0)));
            case "fma" -> x[0].multiply(x[1]).add(x[2]);
            case "clamp" -> x[0].max(x[1]).min(x[2]);
            case "IEEEremainder" -> x[0].subtract(x[1].multiply(x[0].divide(x[1], 0, RoundingMode.HALF_EVEN)));
            case "asinh" -> asinh(x[0], DIGITS);
            case "acosh" -> acosh(x[0], DIGITS);
            case "atanh" -> atanh(x[0], DIGITS);
            case "log2" -> log2(x[0], DIGITS);
            default -> Reals.apply(name, x);
        };
        return exact.subtract(computed).doubleValue();
    }

    private boolean isWhole(int index) {
        return parameters.get(index).matches("int|long");
    }

    private double value(int index) {
        return switch (name) {
            case "acosh", "floor", "ceil" -> 2;
            case "rint", "round" -> 1.5;
            case "signum" -> 0x1p-60;
            default -> List.of(0.625, 1.75, 2.5).get(index);
        };
    }

    private double error(int index) {
        return (DECIDING.contains(name) && !name.equals("ceil") ? -ERROR : ERROR) * (index + 1);
    }
}
