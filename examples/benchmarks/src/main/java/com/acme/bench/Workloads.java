package com.acme.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

/** Fixed pieces of work, by name. */
public final class Workloads {
    private Workloads() {}

    static double[] randoms(int n) {
        Random random = new Random(n);
        double[] values = new double[n];
        for (int i = 0; i < n; i++) {
            values[i] = (random.nextInt(1_000_000) + 1) / 999_983.0;
        }
        return values;
    }

    static double[][] grid(int n) {
        double[] flat = randoms(n * n);
        double[][] rows = new double[n][n];
        for (int i = 0; i < n; i++) {
            System.arraycopy(flat, i * n, rows[i], 0, n);
        }
        return rows;
    }

    static double scalar() {
        double total = 0;
        for (int i = 0; i < 200; i++) {
            for (int j = 0; j < 200; j++) {
                double x = 0;
                double y = 0;
                for (int k = 0; k < 60; k++) {
                    double next = x * x - y * y + (i * 0.003 - 0.401);
                    y = 2 * x * y + (j * 0.003 - 0.301);
                    x = next;
                }
                total += x;
            }
        }
        return total;
    }

    static final class Body {
        double x;
        double y;
        double z;
        double vx;
        double vy;
        double vz;

        void pull(Body other) {
            double dx = other.x - x;
            double dy = other.y - y;
            double dz = other.z - z;
            double square = dx * dx + dy * dy + dz * dz + 0.01;
            double scale = 1e-6 / (square * Math.sqrt(square));
            vx += dx * scale;
            vy += dy * scale;
            vz += dz * scale;
        }
    }

    static double bodies() {
        double[] start = randoms(300);
        Body[] bodies = new Body[100];
        for (int i = 0; i < bodies.length; i++) {
            Body body = new Body();
            bodies[i] = body;
            body.x = start[3 * i];
            body.y = start[3 * i + 1];
            body.z = start[3 * i + 2];
        }
        for (int step = 0; step < 50; step++) {
            for (Body a : bodies) {
                for (Body b : bodies) {
                    a.pull(b);
                }
            }
            for (Body a : bodies) {
                a.x += a.vx;
                a.y += a.vy;
                a.z += a.vz;
            }
        }
        return bodies[0].x;
    }

    static double functions(double[] xs) {
        double total = 0;
        for (double x : xs) {
            double damped = Math.exp(-x) * Math.cos(3 * x);
            total += Math.log(2 + damped) + Math.atan2(x, 2 + Math.sin(x)) + Math.pow(1 + x, 0.3);
        }
        return total;
    }

    static double compensated(double[] xs) {
        double sum = 0;
        double lost = 0;
        for (double x : xs) {
            double term = x - lost;
            double next = sum + term;
            lost = (next - sum) - term;
            sum = next;
        }
        return sum;
    }

    static double oscillator() {
        double[] state = {1, 0};
        FirstOrderDifferentialEquations equations = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return 2;
            }

            @Override
            public void computeDerivatives(double t, double[] y, double[] slope) {
                slope[0] = y[1];
                slope[1] = 0.5 * (1 - y[0] * y[0]) * y[1] - y[0];
            }
        };
        new ClassicalRungeKuttaIntegrator(0x1p-10).integrate(equations, 0, state, 32, state);
        return state[0];
    }

    static double transforms() {
        Matrix4f view = new Matrix4f().rotateXYZ(0.1f, 0.2f, 0.3f).translate(1, 2, 3);
        double total = 0;
        for (int i = 0; i < 300_000; i++) {
            total +=
                    view.transformPosition(new Vector3f(i % 97, i % 89, i % 83)).normalize().y;
        }
        return total;
    }

    static double triangulation(double[] xy) {
        List<Coordinate> sites = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            sites.add(new Coordinate(xy[i], xy[i + 1]));
        }
        DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
        builder.setSites(sites);
        return builder.getTriangles(new GeometryFactory()).getArea();
    }

    /** Every round cancels on the same line. */
    static double cancellations(double[] xs) {
        double total = 0;
        for (double x : xs) {
            total += 1 + ((1e14 + x) - 1e14) * 1e-9;
        }
        return total;
    }

    public static DoubleSupplier named(String name) {
        double[] xs = randoms(name.equals("jts") ? 6000 : 1 << 16);
        double[][] rows = grid(200);
        return switch (name) {
            case "scalar" -> Workloads::scalar;
            case "bodies" -> Workloads::bodies;
            case "functions" -> () -> functions(xs);
            case "compensated" -> () -> compensated(xs);
            case "cancellations" -> () -> cancellations(xs);
            case "math3-ode" -> Workloads::oscillator;
            case "joml" -> Workloads::transforms;
            case "jts" -> () -> triangulation(xs);
            case "scimark-fft" ->
                () -> {
                    double[] data = xs.clone();
                    jnt.scimark2.FFT.transform(data);
                    return data[2];
                };
            case "scimark-sor" ->
                () -> {
                    jnt.scimark2.SOR.execute(1.25, rows, 20);
                    return rows[9][9];
                };
            case "scimark-lu" -> () -> new jnt.scimark2.LU(rows).getLU()[199][199];
            case "ejml-multiply" ->
                () -> {
                    DMatrixRMaj a = new DMatrixRMaj(rows);
                    return CommonOps_DDRM.mult(a, a, null).get(3, 4);
                };
            default -> throw new IllegalArgumentException(name);
        };
    }
}
