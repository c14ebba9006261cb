package twins

class Untyped {
    double level

    static def typedParameter(double v) { (v + 0.1d) - v } // twin: typed
    static def boxes(a, b) { (a + b) - a } // twin: boxes
    static double rounded(double v) { v + 0.7d }
    double raised() { level + 0.3d }

    static void main(String[] args) {
        println typedParameter(1e14d)
        println "gap ${boxes(1e14d, 0.2)}"
        println rounded(1e15d) - 1e15d // twin: call
        println new Untyped(level: 1e15d).raised() - 1e15d // twin: method
        double[] cells = new double[2]
        cells[1] = rounded(1e15d)
        println 'cell ' + (-cells[1] + 1e15d) // twin: array
        println Math.sqrt(1e14d + 1) - 1e7d // twin: function
        def tenth = 0.1d
        println tenth * 3 > 0.3d // twin: comparison
        println((4.35d * 100) as int) // twin: conversion
        println([1 + 2, 0.1 + 0.2, 'a' + 1, [1] + [2], tenth * 3 / 7, tenth**2, Math.max(tenth, 1)])
    }
}
