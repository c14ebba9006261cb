package dev.fpe.results;

/**
 * A computed value beside the estimate of the exact one. Both are text, as Java prints the value's type, because they
 * can also be NaN, an infinity, a whole number or the outcome of a comparison.
 *
 * @param digits how many leading digits of the value are right
 */
public record Reading(String value, String estimate, int digits) {}
