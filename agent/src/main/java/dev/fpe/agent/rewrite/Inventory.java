package dev.fpe.agent.rewrite;

import dev.fpe.agent.rewrite.method.Helper;
import dev.fpe.agent.rewrite.method.LimitException;
import dev.fpe.internal.Sites;
import dev.fpe.internal.findings.Site;
import dev.fpe.internal.findings.SiteTable;
import dev.fpe.results.Location;
import dev.fpe.results.Skipped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The account of what was rewritten and what was not. It goes by binary names, so it pins no class loader, and a class
 * that is loaded or transformed again adds nothing.
 */
public final class Inventory {
    private final Set<String> seenClasses = new HashSet<>();
    private final Map<String, Integer> auditedMethods = new HashMap<>();
    private final Map<String, Skipped> skipped = new TreeMap<>();
    private final Set<String> interpreted = new TreeSet<>();
    private final Map<String, Helper> helpers = new HashMap<>();
    private final Map<String, Integer> siteNumbers = new HashMap<>();
    private final Map<String, SourceMap> sourceMaps = new HashMap<>();

    public synchronized boolean hasSeen(String className) {
        return seenClasses.contains(className);
    }

    public synchronized List<String> seenClasses() {
        return new ArrayList<>(seenClasses);
    }

    public synchronized long auditedMethods() {
        long total = 0;
        for (int count : auditedMethods.values()) {
            total += count;
        }
        return total;
    }

    public synchronized List<Skipped> skipped() {
        return new ArrayList<>(skipped.values());
    }

    /** The methods that rewriting pushed past the size that HotSpot compiles. */
    public synchronized List<String> interpretedMethods() {
        return new ArrayList<>(interpreted);
    }

    public synchronized Helper helperOf(String className, String method) {
        return helpers.getOrDefault(className + "#" + method, Helper.NONE);
    }

    /** Where a stack frame is in the source. */
    public synchronized Location locate(StackTraceElement frame) {
        String file = frame.getFileName();
        Location location = new Location(
                frame.getClassName(),
                frame.getMethodName(),
                file == null ? "" : file,
                Math.max(0, frame.getLineNumber()));
        SourceMap map = sourceMaps.get(frame.getClassName());
        return map == null ? location : map.callSiteOf(location);
    }

    public synchronized void skip(String className, String method, String reason) {
        skipped.put(className + "#" + method + " " + reason, new Skipped(className, method, reason));
    }

    synchronized void see(String className) {
        seenClasses.add(className);
    }

    synchronized void audited(String className, int methods) {
        auditedMethods.put(className, methods);
    }

    synchronized void interpreted(String className, String method) {
        interpreted.add(className + "." + method);
    }

    /** A stack frame does not tell overloads apart, so the most helper-like speaks for all, unless it only hands on. */
    synchronized void helper(String className, String method, Helper helper) {
        Helper known = helpers.get(className + "#" + method);
        if (known == null || known == Helper.WRAPPER || (helper != Helper.WRAPPER && helper.compareTo(known) > 0)) {
            helpers.put(className + "#" + method, helper);
        }
    }

    synchronized void mapped(String className, SourceMap map) {
        sourceMaps.put(className, map);
    }

    synchronized int siteNumber(Location location, boolean quiet) {
        String key = location.className() + "#" + location.method() + " " + location.file() + location.line() + quiet;
        Integer number = siteNumbers.get(key);
        if (number == null) {
            number = SiteTable.register(
                    new Site(location.className(), location.method(), location.file(), location.line(), quiet));
            if (number == 0) {
                throw new LimitException("the limit of " + Sites.LIMIT + " audited source lines was reached");
            }
            siteNumbers.put(key, number);
        }
        return number;
    }
}
