package com.acme.pentagon;

import java.util.ArrayList;
import java.util.List;

/** Dobkin and Silver's in and out, which undo each other in exact arithmetic. */
public final class Pentagon {
    private static final int CORNERS = 5;

    /** The diagonals that cross in inner corner i join these outer corners, counted from i. */
    private static final int[] DIAGONALS = {0, 2, 1, 3};

    /** The sides that meet in outer corner i join these inner corners. */
    private static final int[] SIDES = {4, 0, 2, 3};

    private Pentagon() {}

    /** Goes in to a depth and out again. Takes and gives x and y of each corner in turn. */
    public static <S extends Field<S>> List<S> inAndOut(List<S> coordinates, int depth, Crossing crossing) {
        List<Point<S>> corners = new ArrayList<>();
        for (int i = 0; i < CORNERS; i++) {
            corners.add(new Point<>(coordinates.get(2 * i), coordinates.get(2 * i + 1)));
        }
        for (int step = 0; step < 2 * depth; step++) {
            corners = next(corners, step < depth ? DIAGONALS : SIDES, crossing);
        }
        List<S> computed = new ArrayList<>();
        for (Point<S> corner : corners) {
            computed.add(corner.x());
            computed.add(corner.y());
        }
        return computed;
    }

    private static <S extends Field<S>> List<Point<S>> next(List<Point<S>> corners, int[] ends, Crossing crossing) {
        List<Point<S>> next = new ArrayList<>();
        for (int i = 0; i < CORNERS; i++) {
            next.add(crossing.of(
                    corners.get((i + ends[0]) % CORNERS),
                    corners.get((i + ends[1]) % CORNERS),
                    corners.get((i + ends[2]) % CORNERS),
                    corners.get((i + ends[3]) % CORNERS)));
        }
        return next;
    }
}
