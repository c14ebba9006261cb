package dev.fpe.reports.formats.html;

import dev.fpe.results.Derivation;
import dev.fpe.results.Wording;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * One row of a formula's tree.
 *
 * @param branches the lines that lead to it from the step above
 * @param percent how much of its type's digits is right, for a bar
 */
record StepView(String branches, String text, FindingView.Values values, String digits, int percent, String band) {
    private static final int DIGITS_OF_A_DOUBLE = 16;
    private static final int DEEPEST = 100;

    static List<StepView> of(List<Derivation.Step> steps) {
        Deque<StepView> rows = new ArrayDeque<>();
        // From the last row up, it is known at which depths a later operand follows.
        BitSet continued = new BitSet();
        for (int i = steps.size() - 1; i >= 0; i--) {
            Derivation.Step step = steps.get(i);
            int depth = Math.min(step.depth(), DEEPEST);
            int digits = Math.min(step.reading().digits(), DIGITS_OF_A_DOUBLE);
            rows.addFirst(new StepView(
                    branches(depth, continued),
                    step.text(),
                    FindingView.Values.of(step.reading()),
                    Wording.digitsRight(digits),
                    100 * digits / DIGITS_OF_A_DOUBLE,
                    Accuracy.bandOf(digits)));
            continued.clear(depth, DEEPEST + 1);
            continued.set(depth);
        }
        return List.copyOf(rows);
    }

    private static String branches(int depth, BitSet continued) {
        StringBuilder lines = new StringBuilder();
        for (int level = 1; level < depth; level++) {
            lines.append(continued.get(level) ? "│ " : "  ");
        }
        return depth == 0 ? "" : lines + (continued.get(depth) ? "├ " : "└ ");
    }
}
