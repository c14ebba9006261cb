package dev.fpe.agent.rewrite.models;

import static dev.fpe.agent.rewrite.models.Model.NEUTRAL;
import static dev.fpe.agent.rewrite.models.Model.after;
import static dev.fpe.agent.rewrite.models.Model.before;
import static dev.fpe.agent.rewrite.models.Model.instead;
import static dev.fpe.agent.rewrite.models.Model.wrapping;

import dev.fpe.agent.rewrite.models.Model.Role;
import dev.fpe.internal.models.Accumulators;
import dev.fpe.internal.models.ArrayUtilities;
import dev.fpe.internal.models.Boxes;
import dev.fpe.internal.models.Buffers;
import dev.fpe.internal.models.CaseClasses;
import dev.fpe.internal.models.Declarations;
import dev.fpe.internal.models.Elementary;
import dev.fpe.internal.models.Functions;
import dev.fpe.internal.models.MathFunction;
import dev.fpe.internal.models.Rearrangements;
import dev.fpe.internal.models.Selections;
import dev.fpe.internal.models.Sources;
import dev.fpe.internal.models.Stages;
import dev.fpe.internal.models.Streams;
import dev.fpe.internal.models.SummingCollectors;
import dev.fpe.internal.operations.Conversions;

/**
 * The table of modelled methods. A row names a method of the owners above it by name and parameters. In a row, {@code
 * %} stands for {@code D} and then {@code F}, {@code #} for {@code Double} and then {@code Float}, and {@code L} for any
 * class.
 */
final class Models extends ModelTable {
    Models() {
        mathematics();
        boxes();
        arrays();
        holders();
        streams();
        kotlin();
        scalaAndGroovy();
        ownApi();
    }

    private void mathematics() {
        owners(MATH);
        Model function = after(Functions.class, "apply").as(Role.COMPUTES);
        for (MathFunction each : MathFunction.values()) {
            row(each.method() + (each.arity() == 1 ? "(%)" : "(%%)"), function.of(each));
        }
        row("pow(%I) pow(%J)", function.of(MathFunction.POW));
        row("log(%%)", after(Functions.class, "logarithmToBase").as(Role.COMPUTES));
        row("sqrt(%)", after(Functions.class, "sqrt").as(Role.COMPUTES));
        row("IEEEremainder(%%)", after(Elementary.class, "remainder").as(Role.COMPUTES));
        row("fma(%%%)", after(Elementary.class, "fma").as(Role.COMPUTES));
        row("scalb(%I)", after(Elementary.class, "scalb").as(Role.COMPUTES));
        row("nextUp(%) nextDown(%) nextAfter(%D)", after(Elementary.class, "neighbour"));
        row("abs(%)", after(Selections.class, "abs"));
        row("max(%%)", after(Selections.class, "max"));
        row("min(%%)", after(Selections.class, "min"));
        row("clamp(%%%)", after(Selections.class, "clamp"));
        row("copySign(%%)", after(Selections.class, "copySign"));
        row("signum(%)", after(Selections.class, "signum").as(Role.CONVERTS));
        row("floor(%)", after(Conversions.class, "floor").as(Role.CONVERTS));
        row("ceil(%)", after(Conversions.class, "ceil").as(Role.CONVERTS));
        row("rint(%)", after(Conversions.class, "rint").as(Role.CONVERTS));
        row("round(%)", after(Conversions.class, "round").as(Role.CONVERTS));
        row("ulp(%) getExponent(%) random()", NEUTRAL);
    }

    private void boxes() {
        owners("java/lang/#");
        row("valueOf(%)", after(Boxes.class, "box"));
        row("<init>(%) <init>(D)", after(Boxes.class, "construct"));
        row("<init>(L)", after(Boxes.class, "constructParsed"));
        row("parse#(L) valueOf(L)", after(Boxes.class, "parsed"));
        row("isNaN(%) isInfinite(%) isFinite(%)", NEUTRAL);
        row("sum(%%)", after(Elementary.class, "sum").as(Role.COMPUTES));
        row("max(%%)", after(Selections.class, "max"));
        row("min(%%)", after(Selections.class, "min"));
        row("compare(%%)", after(Elementary.class, "compare").as(Role.COMPARES));
        owners("java/lang/# java/lang/Long java/lang/Integer java/math/BigDecimal");
        row("doubleValue() floatValue()", after(Boxes.class, "unbox"));
        owners("java/lang/Number");
        row(
                "doubleValue() floatValue()",
                before(Boxes.class, "announceUnboxing").andAfter(Boxes.class, "unboxNumber"));
        owners("java/lang/# java/lang/Number");
        row("intValue() shortValue() byteValue()", after(Boxes.class, "toInt"));
        row("longValue()", after(Boxes.class, "toLong"));
        owners("java/lang/# java/lang/Object java/util/Objects");
        row("equals(L) equals(LL)", after(Boxes.class, "equal"));
        owners("java/lang/# java/lang/Comparable");
        row("compareTo(L)", after(Boxes.class, "order"));
        owners("java/text/NumberFormat java/text/DecimalFormat");
        row("parse(L)", after(Boxes.class, "parsed"));
        owners("java/util/Scanner");
        row("next#()", after(Boxes.class, "parsed"));
    }

    private void arrays() {
        owners("java/lang/System");
        row("arraycopy(LILII)", after(ArrayUtilities.class, "arraycopy"));
        owners("[%");
        row("clone()", after(ArrayUtilities.class, "cloned"));
        owners("java/util/Arrays");
        row("copyOf([%I)", after(ArrayUtilities.class, "copyOf"));
        row("copyOfRange([%II)", after(ArrayUtilities.class, "copyOfRange"));
        row("fill([%%) fill([%II%)", after(ArrayUtilities.class, "fill"));
        row("sort([%) sort([%II) parallelSort([%) parallelSort([%II)", before(ArrayUtilities.class, "sort"));
        row("setAll([DL) parallelSetAll([DL)", wrapping(ArrayUtilities.class, "setAll"));
        row("stream([D) stream([DII)", instead(Sources.class, "ofArray"));
        owners("java/nio/#Buffer");
        row("wrap([%) wrap([%II)", NEUTRAL);
        row("get() get(I) get([%) get([%II) get(I[%) get(I[%II)", after(Buffers.class, "get"));
        row("put(%) put(I%) put([%) put([%II) put(I[%) put(I[%II)", after(Buffers.class, "put"));
        row("put(L)", before(Buffers.class, "transfer"));
    }

    private void holders() {
        owners("java/util/OptionalDouble");
        row("of(D)", after(Boxes.class, "box"));
        row("getAsDouble() orElseThrow() orElseThrow(L)", after(Boxes.class, "unbox"));
        row("orElseGet(L)", before(Boxes.class, "announceSupplier").andAfter(Boxes.class, "orElseGet"));
        row("stream()", instead(Sources.class, "ofOptional"));
        row("orElse(D)", after(Boxes.class, "orElse"));
        row(
                "ifPresent(L) ifPresentOrElse(LL)",
                before(Boxes.class, "announceAction").andAfter(Boxes.class, "finishAction"));
        owners("java/util/concurrent/atomic/DoubleAdder");
        row("add(D)", after(Accumulators.class, "add"));
        row("sum() doubleValue()", after(Accumulators.class, "sum"));
        row("floatValue()", after(Boxes.class, "unbox"));
        row("sumThenReset()", after(Accumulators.class, "sumThenReset"));
        row("reset()", after(Accumulators.class, "reset"));
        owners("java/util/DoubleSummaryStatistics");
        row("accept(D)", after(Accumulators.class, "add"));
        row("combine(L)", after(Accumulators.class, "combine"));
        row("getSum()", after(Accumulators.class, "sum"));
        row("getAverage()", after(Accumulators.class, "average"));
        row("getMin() getMax()", after(Accumulators.class, "extreme"));
    }

    private void streams() {
        owners("java/util/stream/DoubleStream");
        row("of([D)", instead(Sources.class, "ofArray"));
        row("of(D)", instead(Sources.class, "ofOne"));
        row("iterate(DL) iterate(DLL)", instead(Sources.class, "iterate"));
        row("generate(L)", wrapping(Stages.class, "supplier"));
        row("map(L)", wrapping(Stages.class, "operator"));
        row("peek(L) forEach(L) forEachOrdered(L)", wrapping(Stages.class, "consumer"));
        row("filter(L) takeWhile(L) dropWhile(L)", wrapping(Stages.class, "predicate"));
        row("anyMatch(L) allMatch(L) noneMatch(L)", wrapping(Stages.class, "predicate"));
        row("mapToObj(L) flatMap(L)", wrapping(Stages.class, "toObject"));
        row("mapMulti(L)", wrapping(Stages.class, "expander"));
        row("mapToInt(L)", wrapping(Stages.class, "toInt"));
        row("mapToLong(L)", wrapping(Stages.class, "toLong"));
        row("collect(LLL)", wrapping(Stages.class, "accumulator"));
        row("reduce(DL) reduce(L)", instead(Streams.class, "reduce"));
        for (String name :
                "boxed sorted toArray sum average summaryStatistics min max findFirst findAny".split(" ", -1)) {
            row(name + "()", instead(Streams.class, name));
        }
        owners("java/util/stream/DoubleStream$Builder");
        row("add(D) accept(D)", after(Sources.class, "add"));
        row("build()", instead(Sources.class, "build"));
        owners("java/util/stream/Stream");
        row("mapMultiToDouble(L)", wrapping(Stages.class, "objectExpander"));
        row("mapToDouble(L)", wrapping(Stages.class, "fromObject"));
        owners("java/util/stream/IntStream");
        row("mapToDouble(L)", wrapping(Stages.class, "fromInt"));
        owners("java/util/stream/LongStream");
        row("mapToDouble(L)", wrapping(Stages.class, "fromLong"));
        owners("java/util/stream/Collectors");
        row("summingDouble(L)", instead(SummingCollectors.class, "summingDouble"));
        row("averagingDouble(L)", instead(SummingCollectors.class, "averagingDouble"));
        row("summarizingDouble(L)", instead(SummingCollectors.class, "summarizingDouble"));
    }

    private void kotlin() {
        owners("kotlin/math/MathKt");
        row("log(%%)", after(Functions.class, "logarithmOf").as(Role.COMPUTES));
        row("truncate(%)", after(Selections.class, "truncate").as(Role.CONVERTS));
        row("roundToInt(%) roundToLong(%)", after(Conversions.class, "round").as(Role.CONVERTS));
        owners("kotlin/ranges/RangesKt");
        row("coerceAtLeast(%%)", after(Selections.class, "max"));
        row("coerceAtMost(%%)", after(Selections.class, "min"));
        row("coerceIn(%%%)", after(Selections.class, "clamp"));
        owners("kotlin/collections/ArraysKt kotlin/collections/CollectionsKt");
        row("sum([%) sumOf#(L)", after(ArrayUtilities.class, "sum").as(Role.COMPUTES));
        row("average([%) averageOf#(L)", after(ArrayUtilities.class, "average").as(Role.COMPUTES));
        row("copyOfRange([%II)", after(ArrayUtilities.class, "copyOfRange"));
        row("fill([%%II) fill$default([%%IIIL)", after(Rearrangements.class, "fill"));
        row("copyInto([%[%III) copyInto$default([%[%IIIIL)", after(Rearrangements.class, "copyInto"));
        row("plus([%%) plus([%[%)", after(Rearrangements.class, "plus"));
        row("first([%)", after(Rearrangements.class, "first"));
        row("last([%)", after(Rearrangements.class, "last"));
        Model moved = after(Rearrangements.class, "moved");
        row("toList([%) toMutableList([%) toTypedArray([%) to#Array(L) to#Array([L) take([%I) drop([%I)", moved);
        row("sorted([%) sortedDescending([%) sortedArray([%) sortedArrayDescending([%)", moved);
        row("reversed([%) reversedArray([%) maxOrThrow([%) minOrThrow([%) maxOrNull([%) minOrNull([%)", moved);
        row("maxOrThrow(L) minOrThrow(L) maxOrNull(L) minOrNull(L)", moved);
        row("sort([%)", before(ArrayUtilities.class, "sort"));
        owners("kotlin/jvm/internal/Intrinsics");
        row("areEqual(LL) areEqual(L%) areEqual(%L)", after(Boxes.class, "equal"));
        owners("kotlin/coroutines/jvm/internal/Boxing");
        row("box#(%)", after(Boxes.class, "box"));
        owners("kotlin/text/StringsKt");
        row("to#OrNull(L)", after(Boxes.class, "parsed"));
    }

    private void scalaAndGroovy() {
        owners("scala/runtime/BoxesRunTime");
        row("boxTo#(%)", after(Boxes.class, "box"));
        row("unboxTo#(L)", after(Boxes.class, "unbox"));
        row("equals(LL)", after(Boxes.class, "equal"));
        owners("scala/runtime/ScalaRunTime$");
        row("_toString(L)", after(CaseClasses.class, "shown"));
        owners("scala/Predef$");
        row("doubleWrapper(D) floatWrapper(F)", after(Selections.class, "same"));
        row("double2Double(D) float2Float(F)", after(Boxes.class, "box"));
        row("Double2double(L) Float2float(L)", after(Boxes.class, "unbox"));
        owners("scala/runtime/Rich#$");
        row("isNaN(%) isInfinity(%) isInfinite(%) isFinite(%)", NEUTRAL);
        owners("scala/collection/StringOps$");
        row("to#(L)", after(Boxes.class, "parsed"));
        owners("org/codehaus/groovy/runtime/typehandling/DefaultTypeTransformation");
        row("doubleUnbox(L) floatUnbox(L)", after(Boxes.class, "unbox"));
    }

    private void ownApi() {
        owners("dev/fpe/Shadow");
        row("errorOf(%)", instead(Declarations.class, "errorOf"));
        row("digitsOf(%)", instead(Declarations.class, "digitsOf"));
        row("withError(%D)", after(Declarations.class, "withError"));
        row("exact(%)", NEUTRAL);
        owners("dev/fpe/Fpe");
        row("of(DD)", NEUTRAL);
        row("shadowOf(%)", new Model(null, null, null, new Hook("dev/fpe/Fpe", "of"), null, Role.PUBLIC));
    }
}
