package app

import groovy.transform.Canonical
import groovy.transform.CompileStatic

@Canonical
class Body {
    double mass
    float[] marks = new float[2]

    @CompileStatic
    double gain(double step) {
        double before = mass
        mass += step
        return mass - before // expect: ill-conditioned error
    }

    def dynamic(double scale) {
        double total = 0
        (1..4).each { total += it * scale }
        for (int i = 0; i < 2; i++) {
            marks[i] = total / (i + 3)
        }
        try {
            return [total, marks, total > 1 ? Math.sqrt(total) : 0.5f]
        } finally {
            mass++
        }
    }
}

def body = new Body(1e12d)
println body.gain(0.001d)
println body.dynamic(0.1d)
println body
println body.properties.keySet().sort()
println body == new Body(body.mass, body.marks)
