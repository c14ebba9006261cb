package com.acme.pentagon.plots;

import com.acme.pentagon.Observation;
import com.acme.pentagon.Sample;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.xy.DefaultXYZDataset;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The three kinds of chart that the figures use. */
final class Charts {
    private static final Color INK = new Color(0x1f4e8c);
    private static final Color[] LINES = {new Color(0xd55e00), INK, new Color(0x009e73)};
    private static final int SHADES = 64;

    private Charts() {}

    static JFreeChart bars(String title, String caption, NumberAxis across, Histogram bins, double[] values) {
        XYSeries series = new XYSeries("frequency");
        double[] frequencies = bins.frequencies(values);
        for (int bin = 0; bin < frequencies.length; bin++) {
            series.add(bins.centre(bin), Math.cbrt(frequencies[bin]));
        }
        XYBarRenderer renderer = new XYBarRenderer();
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setSeriesPaint(0, INK);
        XYBarDataset data = new XYBarDataset(new XYSeriesCollection(series), bins.width());
        return chart(title, caption, new XYPlot(data, across, new CubicAxis("frequency"), renderer), false);
    }

    /** One band for each Te, and in it one row for each RTHD. */
    static JFreeChart shades(
            String title,
            String name,
            Histogram bins,
            Map<Integer, Sample> samples,
            ToDoubleFunction<Observation> ratio) {
        NumberAxis across = new NumberAxis(name);
        across.setRange(bins.low() - bins.width(), bins.high() + bins.width());
        CombinedDomainXYPlot bands = new CombinedDomainXYPlot(across);
        samples.forEach((errorBits, sample) -> {
            DefaultXYZDataset data = new DefaultXYZDataset();
            for (int row = 0; row < Sample.THRESHOLDS.size(); row++) {
                double[] shares = bins.frequencies(
                        sample.within(Sample.THRESHOLDS.get(row)).values(ratio));
                double[] centres = new double[shares.length];
                double[] rows = new double[shares.length];
                Arrays.setAll(centres, bins::centre);
                Arrays.fill(rows, row);
                data.addSeries(row, new double[][] {centres, rows, shares});
            }
            XYBlockRenderer renderer = new XYBlockRenderer();
            renderer.setBlockWidth(bins.width());
            renderer.setPaintScale(greys());
            bands.add(new XYPlot(data, null, thresholdAxis("RTHD, Te = " + errorBits), renderer));
        });
        return chart(
                title, "darker is more frequent, white is never; the end columns hold all beyond them", bands, false);
    }

    /** The share of values outside [0, 2] over RTHD, with one line for each Te. */
    static JFreeChart lines(
            String title,
            String caption,
            String name,
            Map<Integer, Sample> samples,
            ToDoubleFunction<Observation> ratio) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        samples.forEach((errorBits, sample) -> {
            XYSeries series = new XYSeries("Te = " + errorBits);
            for (int row = 0; row < Sample.THRESHOLDS.size(); row++) {
                series.add(
                        row, Math.cbrt(sample.within(Sample.THRESHOLDS.get(row)).outlierShare(ratio)));
            }
            renderer.setSeriesPaint(data.getSeriesCount(), LINES[data.getSeriesCount() % LINES.length]);
            renderer.setSeriesStroke(data.getSeriesCount(), new BasicStroke(2));
            data.addSeries(series);
        });
        CubicAxis up = new CubicAxis(name);
        double top = data.getRangeUpperBound(false);
        double highest = top > 0.1 ? top : 0.1;
        up.setRange(-0.04 * highest, 1.1 * highest);
        return chart(title, caption, new XYPlot(data, thresholdAxis("RTHD"), up, renderer), true);
    }

    private static SymbolAxis thresholdAxis(String label) {
        String[] names = Sample.THRESHOLDS.stream()
                .map(rthd -> String.format(Locale.ROOT, "%.0e", rthd))
                .toArray(String[]::new);
        SymbolAxis axis = new SymbolAxis(label, names);
        axis.setGridBandsVisible(false);
        return axis;
    }

    /** Even one value in a million shows. */
    private static LookupPaintScale greys() {
        LookupPaintScale scale = new LookupPaintScale(0, 2, Color.WHITE);
        for (int shade = 0; shade < SHADES; shade++) {
            double darkness = (double) shade / SHADES;
            int grey = (int) (205 * (1 - darkness));
            scale.add(Math.pow(darkness, 3) + Double.MIN_VALUE, new Color(grey, grey, grey));
        }
        return scale;
    }

    private static JFreeChart chart(String title, String caption, XYPlot plot, boolean legend) {
        JFreeChart chart = new JFreeChart(title, new Font(Font.SANS_SERIF, Font.BOLD, 15), plot, legend);
        chart.addSubtitle(new TextTitle(caption, new Font(Font.SANS_SERIF, Font.PLAIN, 12)));
        chart.setBackgroundPaint(Color.WHITE);
        return chart;
    }
}
