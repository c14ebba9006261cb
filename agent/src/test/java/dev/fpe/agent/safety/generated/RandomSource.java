package dev.fpe.agent.safety.generated;

import dev.fpe.agent.safety.generated.Grammar.Rule;
import dev.fpe.agent.testing.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Matcher;

/** A random Java class for the harness. The same seed gives the same class. */
public final class RandomSource {
    private static final Grammar GRAMMAR = new Grammar();
    private static final int STATEMENTS = 4;
    private static final int DEPTH = 7;

    /** These hold no expression, so they can have all their forms however deep they stand. */
    private static final Set<String> PLACES =
            Set.of("doubleVariable", "floatVariable", "doubles", "doublesVariable", "floats", "holder", "index");

    private static final String METHODS = """
            double wide%1$d(double p, float q, int n, double[] a, float[] b, double[][] m, double r) {
            NAME o = this; float u = q, v = 0; double x = p;
            %2$s
            return x;
            }

            static float narrow%1$d(double p, float q, int n, double[] a, float[] b, double[][] m, double r,
            NAME o, float u, double x, float v) {
            %3$s
            return u;
            }
            """;
    private static final String BODY = """
            double one = one(), y = r, t = 0; float w = 0; int j = 0; long k = 1L << 55 | n; double[] c = new double[5];
            %s
            see(x); see(y); see(u); see(v); see(j); see(k); see(total); see(gain); see(shared);
            see(a); see(b); see(c); see(m); see(table);
            see(o.field); see(o.inherited); see(o.single); see(o.values); see(o.samples);""";

    private final SplittableRandom random;
    private final boolean linear;
    private final List<String> counters = new ArrayList<>(List.of("n"));
    private int level;
    private int names;

    private RandomSource(long seed, boolean linear) {
        random = new SplittableRandom(seed);
        this.linear = linear;
    }

    public static String of(String className, long seed, boolean linear) {
        RandomSource source = new RandomSource(seed, linear);
        return Program.resource("skeleton.txt")
                .replace("METHODS", source.methods(1) + source.methods(2))
                .replace("NAME", className);
    }

    private String methods(int newLevel) {
        level = newLevel;
        return METHODS.formatted(level, body(), body());
    }

    private String body() {
        StringBuilder statements = new StringBuilder();
        for (int i = 0; i < STATEMENTS; i++) {
            statements.append(expand("guarded", DEPTH + random.nextInt(2), false));
        }
        return BODY.formatted(statements);
    }

    private String expand(String symbol, int depth, boolean closed) {
        if (symbol.equals("closed")) {
            return expand("statement", depth, true);
        }
        if (symbol.equals("counter")) {
            return counters.get(random.nextInt(4) > 0 ? counters.size() - 1 : random.nextInt(counters.size()));
        }
        List<Rule> choices = GRAMMAR.choices(symbol, PLACES.contains(symbol) ? DEPTH : depth, linear, closed);
        String text = choices.get(random.nextInt(choices.size())).text();
        String name = Integer.toString(names++);
        int inScope = counters.size();
        if (text.contains("@")) {
            counters.add("counter" + name);
        }
        if (text.contains("~")) {
            text = text.replace("~", expand("doublesVariable", depth, closed));
        }
        text = text.replace("@", "counter" + name).replace("`", name).replace("^", Integer.toString(level - 1));
        text = Grammar.SYMBOL
                .matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(expand(match.group(1), depth - 1, closed)));
        counters.subList(inScope, counters.size()).clear();
        return symbol.equals("statement") || symbol.equals("guarded") ? "\n" + text + "\n" : text;
    }
}
