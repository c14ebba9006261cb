package twins

case class Point(x: Double, y: Double)

object Twin {
  var big = 1e15

  def rounded = big + 0.7

  def gap(a: Double, b: Double) =
    a - b // twin: helper

  @dev.fpe.SuppressFindings
  def knownGaps(all: List[Double]) = all.map(_ - big)

  def main(args: Array[String]): Unit = {
    println(rounded - big) // twin: plain
    println(gap(rounded, big))
    println(knownGaps(List(rounded)))
    println(1e9 * (1 - math.cos(1e-7 * (1 + args.length)))) // twin: cosine
    println(((-rounded).abs max 1) - big) // twin: selection
    println(Point(rounded - big, 0)) // twin: record
    println(f"${rounded - big}%.3f") // twin: format
    println(List(rounded - big)) // twin: shown
    println(List(rounded).map(_ - big).head) // twin: list
    println(Array(rounded, 1).map(_ * 1).sorted.apply(1) - big) // twin: sorted
    println(Vector(rounded, 1).toArray.max - big) // twin: greatest
    println(Array(rounded, -big).sum) // twin: sum
    println(List(rounded, -big).sum) // twin: boxedSum
    val filled = Array.fill(2)(rounded)
    println(filled(1) - big) // twin: filled
    var total = 0.0
    for (x <- Array(big, 0.7)) total += x
    println(s"${total - big}") // twin: closure
    val tenth = "0.1".toDouble
    println(tenth + 0.2 == 0.3) // twin: comparison
    println(((tenth + 0.7) * 10).toInt) // twin: cast
    println(math.sqrt(0.3 - (tenth + 0.2))) // twin: root
    println(1e9 * ((1e-3f + tenth.toFloat * 1e5f) - 1e4f)) // twin: single
  }
}
