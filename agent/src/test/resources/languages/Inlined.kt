package twins

import dev.fpe.SuppressFindings

inline fun gap(a: Double, b: Double): Double {
    return a - b // twin: helper
}

@SuppressFindings
inline fun knownGap(a: Double, b: Double) = a - b
