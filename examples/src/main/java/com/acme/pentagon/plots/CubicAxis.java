package com.acme.pentagon.plots;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** The paper's cubic scale, which shows rare values and zero together. Data on this axis must be cube roots. */
final class CubicAxis extends NumberAxis {
    private static final long serialVersionUID = 1;
    private static final int STEPS = 8;

    CubicAxis(String label) {
        super(label + " (cubic scale)");
    }

    /** Evenly spread ticks, each moved to the nearest number of one digit. */
    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        double step = getRange().getLength() / STEPS;
        List<NumberTick> ticks = new ArrayList<>();
        for (int i = -STEPS; i <= STEPS; i++) {
            BigDecimal label = new BigDecimal(Math.pow(i * step, 3), new MathContext(1));
            double position = Math.cbrt(label.doubleValue());
            boolean repeated = !ticks.isEmpty() && ticks.get(ticks.size() - 1).getValue() == position;
            if (getRange().contains(position) && !repeated) {
                ticks.add(new NumberTick(position, label.toPlainString(), anchor, anchor, 0));
            }
        }
        return ticks;
    }
}
