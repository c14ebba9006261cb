package twins

import kotlin.math.*

data class Point(val x: Double, val y: Double)

var big = 1e15

fun rounded() = big + 0.7

fun main(args: Array<String>) {
    println(rounded() - big) // twin: plain
    println(gap(rounded(), big))
    println(knownGap(rounded(), big))
    println(1e9 * (1 - cos(1e-7 * (1 + args.size)))) // twin: cosine
    println(abs(-rounded()).coerceAtLeast(1.0) - big) // twin: selection
    println(Point(rounded() - big, 0.0)) // twin: record
    println("%.3f".format(rounded() - big)) // twin: format
    println(listOf(1.0 to rounded() - big)) // twin: shown
    println(listOf(rounded()).map { it - big }[0]) // twin: list
    println(listOf(rounded(), 1.0).toDoubleArray().sortedArray().toList()[1] - big) // twin: sorted
    val moved = (doubleArrayOf(1.0) + rounded() + doubleArrayOf(2.0)).reversedArray().copyInto(DoubleArray(3))
    println(doubleArrayOf(moved.drop(1).max(), 1.0).maxOrNull()!! - big) // twin: greatest
    println(doubleArrayOf(rounded(), -big).sum()) // twin: sum
    println(listOf(rounded(), -big).sumOf { it }) // twin: boxedSum
    val filled = DoubleArray(2)
    filled.fill(rounded())
    println(filled.last() - big) // twin: filled
    var total = 0.0
    val add: (Double) -> Unit = { total += it }
    listOf(big, 0.7).forEach(add)
    println("${total - big}") // twin: closure
    val tenth = "0.1".toDouble()
    println(tenth + 0.2 == 0.3) // twin: comparison
    println(((tenth + 0.7) * 10).toInt()) // twin: cast
    println(sqrt(0.3 - (tenth + 0.2))) // twin: root
    println(1e9 * ((1e-3f + tenth.toFloat() * 1e5f) - 1e4f)) // twin: single
}
