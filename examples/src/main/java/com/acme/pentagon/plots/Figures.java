package com.acme.pentagon.plots;

import static com.acme.pentagon.Sample.TYPICAL_RTHD;

import com.acme.pentagon.Observation;
import com.acme.pentagon.Sample;
import com.acme.pentagon.Scalar;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;

/** Draws the figures, each into a file with the paper's number. */
public final class Figures {
    private static final int FIRST_NUMBER = 3;
    private static final int TYPICAL_ERROR_BITS = 21;
    private static final double EPS = Scalar.EEZ * TYPICAL_RTHD;
    private static final Histogram RATIOS = new Histogram(-1, 3, 80);
    private static final int STEPS = 80;

    private final NavigableMap<Integer, Sample> samples;
    private final String valueFormat;
    private final String typicalFormat;
    private final Sample typical;

    /** Takes a sample for each Te. The histograms are of the one nearest to the paper's 21 bits. */
    public Figures(int valueBits, NavigableMap<Integer, Sample> samples) {
        Map.Entry<Integer, Sample> nearest = samples.entrySet().stream()
                .min(Comparator.comparing(entry -> Math.abs(entry.getKey() - TYPICAL_ERROR_BITS)))
                .orElseThrow();
        this.samples = samples;
        valueFormat = "T = " + valueBits;
        typicalFormat = valueFormat + ", Te = " + nearest.getKey();
        typical = nearest.getValue();
    }

    public void writeTo(Path folder) throws IOException {
        Sample sound = typical.within(TYPICAL_RTHD);
        Sample exact = sound.where(each -> each.trueError() == 0);
        List<JFreeChart> charts = List.of(
                wide(
                        "Fig. 3: k where max re >= 1e-3",
                        "k",
                        typical.where(each -> each.maxRe() >= TYPICAL_RTHD),
                        Observation::k),
                wide(
                        "Fig. 4: the true error where max re < 1e-3",
                        "|e| / EPS",
                        sound,
                        each -> Math.abs(each.trueError()) / EPS),
                narrow("Fig. 5: k where max re < 1e-3", "k", sound.values(Observation::k)),
                Charts.shades("Fig. 6: k over RTHD and Te, " + valueFormat, "k", RATIOS, samples, Observation::k),
                wide(
                        "Fig. 7: the estimate where the true error is 0",
                        "|ee| / EPS",
                        exact,
                        each -> Math.abs(each.estimatedError()) / EPS),
                narrow("Fig. 8: c where max re < 1e-3", "c", sound.values(Observation::c)),
                Charts.shades("Fig. 9: c over RTHD and Te, " + valueFormat, "c", RATIOS, samples, Observation::c),
                Charts.lines("Fig. 10: how often k is outside [0, 2]", valueFormat, "alpha", samples, Observation::k),
                Charts.lines("Fig. 11: how often c is outside [0, 2]", valueFormat, "beta", samples, Observation::c));
        for (int i = 0; i < charts.size(); i++) {
            Path file = folder.resolve("fig" + (FIRST_NUMBER + i) + ".png");
            ChartUtils.saveChartAsPNG(file.toFile(), charts.get(i), 640, 440);
        }
    }

    /** A histogram of all the values, on a cubic scale. */
    private JFreeChart wide(String title, String name, Sample sample, ToDoubleFunction<Observation> measure) {
        double[] values = sample.values(measure);
        double[] roots = Arrays.stream(values).map(Math::cbrt).toArray();
        return Charts.bars(title, caption(values), new CubicAxis(name), Histogram.spanning(roots, STEPS), roots);
    }

    private JFreeChart narrow(String title, String name, double[] values) {
        NumberAxis across = new NumberAxis(name + " (the end bars hold all beyond them)");
        return Charts.bars(title, caption(values), across, RATIOS, values);
    }

    private String caption(double[] values) {
        double[] finite =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        String count = typicalFormat + ": " + values.length + " values";
        if (finite.length == 0) {
            return count;
        }
        double mean = Arrays.stream(finite).sum() / finite.length;
        double squares = Arrays.stream(finite).map(x -> (x - mean) * (x - mean)).sum();
        return String.format(
                Locale.ROOT,
                "%s from %.3g to %.3g%s, mean %.3g, deviation %.3g",
                count,
                finite[0],
                finite[finite.length - 1],
                finite.length < values.length ? " (" + (values.length - finite.length) + " infinite)" : "",
                mean,
                Math.sqrt(squares / finite.length));
    }
}
