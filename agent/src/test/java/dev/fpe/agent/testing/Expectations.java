package dev.fpe.agent.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Holds findings against a program's comments: {@code // expect: KIND LEVEL} on a line that must have the finding, and
 * {@code // allow: KIND [LEVEL]} on one that may. Any other warning or error in the file fails.
 */
public final class Expectations {
    private Expectations() {}

    public static void check(String fileName, String source, Audited audited) {
        List<String> found = audited.briefs().stream()
                .filter(brief -> brief.startsWith(fileName + ":"))
                .toList();
        List<String> expected = marks("expect", fileName, source);
        List<String> allowed = marks("allow", fileName, source);
        boolean anyFindings = !directives("any-findings", source).isEmpty();
        List<String> relevant = found.stream()
                .filter(brief -> expected.contains(brief)
                        || !(anyFindings
                                || brief.endsWith(" note")
                                || allowed.stream().anyMatch(brief::startsWith)))
                .toList();
        assertThat(relevant).as(audited.run().err()).containsExactlyInAnyOrderElementsOf(expected);
    }

    /** The values of the lines {@code // NAME: VALUE}; an empty one for a bare {@code // NAME}. */
    public static List<String> directives(String name, String source) {
        return Pattern.compile("^// " + name + "(?:: *(.*?))? *$", Pattern.MULTILINE)
                .matcher(source)
                .results()
                .map(match -> match.group(1) == null ? "" : match.group(1))
                .toList();
    }

    /** By line, the first group of each comment that ends a line of code and fits the pattern. */
    public static Map<Integer, String> endings(String pattern, String source) {
        Map<Integer, String> found = new TreeMap<>();
        List<String> lines = source.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher comment = Pattern.compile("\\S.*// " + pattern + " *$").matcher(lines.get(i));
            if (comment.find()) {
                found.put(i + 1, comment.group(1));
            }
        }
        return found;
    }

    private static List<String> marks(String name, String fileName, String source) {
        List<String> marks = new ArrayList<>();
        List<String> lines = source.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher mark =
                    Pattern.compile("// " + name + ": ([\\w-]+(?: \\w+)?)").matcher(lines.get(i));
            while (mark.find()) {
                marks.add(fileName + ":" + (i + 1) + " " + mark.group(1));
            }
        }
        return marks;
    }
}
