package dev.fpe.reports.formats.html;

import static java.util.Objects.requireNonNull;

import dev.fpe.reports.formats.Reached;
import dev.fpe.reports.review.Review;
import dev.fpe.reports.review.ReviewedFinding;
import dev.fpe.results.Coverage;
import dev.fpe.results.LineProfile;
import dev.fpe.results.Location;
import dev.fpe.terms.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The packages and classes of the product, or those of the tests, with their findings and how much of them ran. */
record CodeTable(String id, String title, List<Section> sections) {
    /** A package and its classes. */
    record Section(Line total, List<Line> classes) {}

    /** A class with those nested in it, or a package. The target is empty if there is no page. */
    record Line(
            String name, String target, long errors, long warnings, long notes, Reached reached, double worstError) {
        Line plus(Line other) {
            return new Line(
                    name,
                    target.isEmpty() ? other.target : target,
                    errors + other.errors,
                    warnings + other.warnings,
                    notes + other.notes,
                    reached.plus(other.reached),
                    Math.max(worstError, other.worstError));
        }

        boolean audited() {
            return reached.methods() > 0;
        }

        @Nullable
        Accuracy accuracy() {
            return worstError < 0 ? null : Accuracy.of(worstError);
        }

        private Line renamed(String newName) {
            return new Line(newName, target, errors, warnings, notes, reached, worstError);
        }
    }

    private static final Reached NOTHING = new Reached(0, 0);
    private static final Comparator<Line> WORST_FIRST = Comparator.comparingLong(Line::errors)
            .thenComparingLong(Line::warnings)
            .thenComparingLong(Line::notes)
            .reversed()
            .thenComparing(Line::name);

    /** Those of the two that have any class. */
    static List<CodeTable> of(Review review, Pages pages, Predicate<Location> isTest) {
        Map<Boolean, Map<String, Line>> byRole = Map.of(false, new TreeMap<>(), true, new TreeMap<>());
        BiConsumer<Location, Line> add = (at, line) ->
                requireNonNull(byRole.get(isTest.test(at))).merge(outermostOf(at.className()), line, Line::plus);
        for (ReviewedFinding reviewed : review.findings()) {
            Level level = reviewed.isAccepted() ? null : reviewed.finding().level();
            Location at = reviewed.finding().location();
            add.accept(
                    at,
                    new Line(
                            "",
                            pages.fileOf(at),
                            level == Level.ERROR ? 1 : 0,
                            level == Level.WARNING ? 1 : 0,
                            level == Level.NOTE ? 1 : 0,
                            NOTHING,
                            -1));
        }
        for (Coverage ofClass : review.results().coverage()) {
            add.accept(ofClass.location(), new Line("", "", 0, 0, 0, Reached.of(ofClass), -1));
        }
        for (LineProfile line : review.results().profile()) {
            add.accept(
                    line.location(),
                    new Line("", pages.fileOf(line.location()), 0, 0, 0, NOTHING, line.relativeError()));
        }
        return Stream.of(
                        new CodeTable("product", "Product", sectionsOf(requireNonNull(byRole.get(false)))),
                        new CodeTable("tests", "Tests", sectionsOf(requireNonNull(byRole.get(true)))))
                .filter(table -> !table.sections.isEmpty())
                .toList();
    }

    private static List<Section> sectionsOf(Map<String, Line> classes) {
        Map<String, List<Line>> byPackage = new TreeMap<>();
        classes.forEach((name, line) -> {
            int dot = name.lastIndexOf('.');
            byPackage
                    .computeIfAbsent(dot < 0 ? "(no package)" : name.substring(0, dot), key -> new ArrayList<>())
                    .add(line.renamed(name.substring(dot + 1)));
        });
        return byPackage.entrySet().stream()
                .map(each -> new Section(
                        each.getValue().stream()
                                .reduce(Line::plus)
                                .orElseThrow()
                                .renamed(each.getKey()),
                        each.getValue().stream().sorted(WORST_FIRST).toList()))
                .sorted(Comparator.comparing(Section::total, WORST_FIRST))
                .toList();
    }

    private static String outermostOf(String className) {
        int nested = className.indexOf('$', className.lastIndexOf('.') + 2);
        return nested < 0 ? className : className.substring(0, nested);
    }
}
