package dev.fpe.reports.patch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.fpe.reports.formats.FileReport;
import dev.fpe.reports.review.Review;
import dev.fpe.results.Words;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A unified diff for {@code git apply} or {@code patch -p1}, with the line ends that each file has. */
public final class PatchReport implements FileReport {
    private static final int CONTEXT = 3;
    private static final int MISFITS_NAMED = 10;
    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");
    private static final char UNDECODED = '\uFFFD';

    private final Edits edits;
    private final List<String> misfits;

    public PatchReport(Review review) {
        edits = new Edits(review);
        misfits = new ArrayList<>(edits.misfits());
    }

    @Override
    public void write(Writer out) throws IOException {
        for (Map.Entry<Path, List<Edit>> file : edits.byFile().entrySet()) {
            String path = edits.pathOf(file.getKey());
            String text = new String(Files.readAllBytes(file.getKey()), UTF_8);
            String diff = text.indexOf(0) < 0 ? diffOf(path, text, edited(text, file.getValue())) : "" + UNDECODED;
            if (diff.indexOf(UNDECODED) < 0) {
                out.write(diff);
            } else {
                misfits.add(path + ": it is not in UTF-8");
            }
        }
    }

    @Override
    public Optional<String> omission() {
        return misfits.isEmpty()
                ? Optional.empty()
                : Optional.of(Words.printable("These cures are not in the patch, and must be put in by hand. "
                        + String.join("; ", misfits.subList(0, Math.min(misfits.size(), MISFITS_NAMED)))
                        + (misfits.size() > MISFITS_NAMED
                                ? "; and " + (misfits.size() - MISFITS_NAMED) + " more."
                                : ".")));
    }

    private static String edited(String text, List<Edit> edits) {
        List<Integer> lineStarts = new ArrayList<>(List.of(text.startsWith("\uFEFF") ? 1 : 0));
        LINE_END.matcher(text).results().forEach(end -> lineStarts.add(end.end()));
        StringBuilder edited = new StringBuilder(text);
        edits.stream()
                .sorted(Comparator.comparingInt(Edit::line)
                        .thenComparingInt(Edit::column)
                        .reversed())
                .forEach(edit -> edited.replace(
                        lineStarts.get(edit.line() - 1) + edit.column() - 1,
                        lineStarts.get(edit.endLine() - 1) + edit.endColumn() - 1,
                        edit.text()));
        return edited.toString();
    }

    private static String diffOf(String path, String before, String after) {
        List<String> old = linesOf(before);
        return UnifiedDiffUtils.generateUnifiedDiff(
                        quoted("a/" + path), quoted("b/" + path), old, DiffUtils.diff(old, linesOf(after)), CONTEXT)
                .stream()
                .map(line -> line + "\n")
                .collect(Collectors.joining());
    }

    private static List<String> linesOf(String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        String last = lines.remove(lines.size() - 1);
        if (!last.isEmpty()) {
            lines.add(last + "\n\\ No newline at end of file");
        }
        return lines;
    }

    /** As Git has it, a tab ends a name with spaces, and one with stranger letters is quoted as in C. */
    private static String quoted(String path) {
        String escaped = Pattern.compile("[\\p{Cntrl}\"\\\\]")
                .matcher(path)
                .replaceAll(letter -> "\\\\%03o".formatted((int) letter.group().charAt(0)));
        return !escaped.equals(path) ? '"' + escaped + '"' : path.contains(" ") ? path + "\t" : path;
    }
}
