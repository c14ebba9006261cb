package com.acme;

class Shapes {
    double area(double a, double b, double c, double d) {
        double cross = a * b - c * d; // größer
        double gap = a - b; // fpe:ignore </script><script>alert(1)</script>
        if (cross > 0) {
            System.out.println(cross);
        }
        return gap;
    }
}
