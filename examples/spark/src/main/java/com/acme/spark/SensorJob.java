package com.acme.spark;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;

/** Computes the variance of each sensor's readings, by the textbook formula that cancels. */
public final class SensorJob {
    private static final int SENSORS = 16;
    private static final int READINGS = 1000;

    private SensorJob() {}

    public static void main(String[] arguments) {
        try (JavaSparkContext spark = new JavaSparkContext()) {
            List<Integer> sensors = IntStream.range(0, SENSORS).boxed().toList();
            spark.parallelize(sensors, SENSORS)
                    .map(sensor -> "sensor " + sensor + ": variance " + variance(sensor))
                    .collect()
                    .forEach(System.out::println);
        }
    }

    private static double variance(int sensor) {
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < READINGS; i++) {
            double reading = 1e7 + sensor + (i % 10) * 0.1;
            sum += reading;
            squares += reading * reading;
        }
        double mean = sum / READINGS;
        return squares / READINGS - mean * mean;
    }
}
