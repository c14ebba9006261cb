package dev.fpe.agent.safety.generated;

import dev.fpe.agent.testing.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The rules of programs/grammar.txt. */
final class Grammar {
    static final Pattern SYMBOL = Pattern.compile("\\$(\\w+)");

    private final Map<String, List<Rule>> rules = new HashMap<>();

    /** For each symbol, the fewest levels of expansion that end it. */
    private final Map<String, Integer> heights = new HashMap<>(Map.of("counter", 0));

    Grammar() {
        for (String line : Program.resource("grammar.txt").lines().toList()) {
            if (!line.isBlank() && !line.startsWith("#")) {
                String[] parts = line.split(" ", 4);
                List<String> symbols = SYMBOL.matcher(parts[3])
                        .results()
                        .map(match -> match.group(1).replace("closed", "statement"))
                        .toList();
                rules.computeIfAbsent(parts[0], symbol -> new ArrayList<>())
                        .add(new Rule(
                                Integer.parseInt(parts[1]),
                                parts[2].contains("r"),
                                parts[2].contains("c"),
                                parts[3],
                                symbols));
            }
        }
        for (int pass = 0; pass < rules.size(); pass++) {
            rules.forEach((symbol, choices) -> heights.put(
                    symbol,
                    choices.stream()
                            .filter(rule -> !rule.rounds() && !rule.calls())
                            .mapToInt(this::heightOf)
                            .min()
                            .orElseThrow()));
        }
    }

    /** The rules that fit, each as often as its weight says. */
    List<Rule> choices(String symbol, int depth, boolean linear, boolean closed) {
        List<Rule> choices = new ArrayList<>();
        for (Rule rule : rules.get(symbol)) {
            boolean fits = heightOf(rule) <= Math.max(depth, heights.get(symbol))
                    && !(linear && rule.rounds())
                    && !(closed && rule.calls());
            for (int i = 0; fits && i < rule.weight(); i++) {
                choices.add(rule);
            }
        }
        return choices;
    }

    private int heightOf(Rule rule) {
        return 1
                + rule.symbols().stream()
                        .mapToInt(symbol -> heights.getOrDefault(symbol, rules.size()))
                        .max()
                        .orElse(0);
    }

    record Rule(int weight, boolean rounds, boolean calls, String text, List<String> symbols) {}
}
