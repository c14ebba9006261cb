package cases;

// needs: org.locationtech.jts:jts-core:1.20.0
// packages: org.locationtech.jts
// no-errors

import org.locationtech.jts.algorithm.CGAlgorithmsDD;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.DD;

/** Robust predicates on rounded points, and a double-double result that must keep its digits. */
public class CleanJtsRobust {
    public static void main(String[] args) {
        int turns = 0;
        for (int i = 1; i < 200; i++) {
            turns += CGAlgorithmsDD.orientationIndex(1000.1 * i, 3000.3 * i, 90_000.1, 270_000.3, 1000.1 * i / 3 * 3, 5.5 * i);
            turns += CGAlgorithmsDD.orientationIndex(1000.1 * i, 3000.3 * i, 90_000.1, 270_000.3, 0.1, 0.3);
        }
        System.out.println(turns + " " + DD.valueOf(1e15).divide(3.1).sqr().dump() + " " + DD.valueOf(1e15).divide(3.1).dump() + " " + DD.valueOf(2).sqrt());

        Coordinate crossing = CGAlgorithmsDD.intersection(
                new Coordinate(35613471.6165017, 4257145.306132293),
                new Coordinate(35613477.7705378, 4257160.528222711),
                new Coordinate(35613477.77505724, 4257160.539653536),
                new Coordinate(35613479.85607389, 4257165.9236917));
        System.out.println(crossing.y - 4257100);
        System.out.println(Math.abs(crossing.y - 4257160.533920924) < 1e-5); // allow: ill-conditioned warning
    }
}
