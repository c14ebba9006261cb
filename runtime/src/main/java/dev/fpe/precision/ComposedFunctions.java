package dev.fpe.precision;

/**
 * The functions that are formulas in other ones. Each step keeps its own bound, so a formula that cancels costs
 * precision but never truth.
 */
abstract class ComposedFunctions implements Real {
    private final Arithmetic numbers;

    ComposedFunctions(Arithmetic numbers) {
        this.numbers = numbers;
    }

    static PrecisionException undefined(String what) {
        return new PrecisionException("the exact result is undefined: " + what);
    }

    /** A guess from the two sizes, for choosing between formulas that are both right. */
    abstract boolean isLargerThan(Real other);

    @Override
    public final Real plus(long whole) {
        return plus(numbers.of(whole));
    }

    @Override
    public final Real minus(long whole) {
        return minus(numbers.of(whole));
    }

    @Override
    public final Real times(long whole) {
        return times(numbers.of(whole));
    }

    @Override
    public final Real dividedBy(long whole) {
        return dividedBy(numbers.of(whole));
    }

    @Override
    public final Real abs() {
        return max(negate());
    }

    @Override
    public final Real min(Real other) {
        return negate().max(other.negate()).negate();
    }

    @Override
    public final Real ceil() {
        return negate().floor().negate();
    }

    @Override
    public final Real cbrt() {
        Real third = numbers.of(1).dividedBy(3);
        return signum() < 0 ? negate().pow(third).negate() : pow(third);
    }

    @Override
    public final Real hypot(Real other) {
        return times(this).plus(other.times(other)).sqrt();
    }

    @Override
    public final Real pow(long exponent) {
        Real power = numbers.of(1);
        // Read without its sign, which is right for Long.MIN_VALUE too.
        long size = exponent < 0 ? -exponent : exponent;
        for (long bit = Long.highestOneBit(size); bit != 0; bit >>>= 1) {
            power = power.times(power);
            power = (size & bit) == 0 ? power : power.times(this);
        }
        return exponent < 0 ? numbers.of(1).dividedBy(power) : power;
    }

    @Override
    public final Real expm1() {
        return exp().minus(1);
    }

    @Override
    public final Real log1p() {
        return plus(1).log();
    }

    @Override
    public final Real log10() {
        return log().dividedBy(numbers.of(10).log());
    }

    @Override
    public final Real tan() {
        return sin().dividedBy(cos());
    }

    @Override
    public final Real asin() {
        return atan2(otherLeg("the arc sine of "));
    }

    @Override
    public final Real acos() {
        return otherLeg("the arc cosine of ").atan2(this);
    }

    @Override
    public final Real atan2(Real x) {
        if (isLargerThan(x)) {
            Real fromAxis = x.dividedBy(this).atan();
            return numbers.pi().dividedBy(2L * signum()).minus(fromAxis);
        }
        Real angle = dividedBy(x).atan();
        return x.signum() > 0 ? angle : signum() < 0 ? angle.minus(numbers.pi()) : angle.plus(numbers.pi());
    }

    @Override
    public final Real sinh() {
        return exp().minus(negate().exp()).dividedBy(2);
    }

    @Override
    public final Real cosh() {
        return exp().plus(negate().exp()).dividedBy(2);
    }

    @Override
    public final Real tanh() {
        // The exponential of a large positive argument would leave the range.
        int side = isLargerThan(numbers.of(1)) ? signum() : 1;
        Real decay = times(-2L * side).exp();
        return decay.minus(1).dividedBy(decay.plus(1)).times(-side);
    }

    /** {@code sqrt(1 - x^2)}. */
    private Real otherLeg(String function) {
        Real square = plus(1).times(minus(1)).negate();
        if (square.signum() < 0) {
            throw undefined(function + this);
        }
        return square.sqrt();
    }
}
