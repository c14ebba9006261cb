package com.acme.bench;

/** A program that is over at once, with one finding. */
public final class Small {
    private Small() {}

    public static void main(String[] args) {
        double x = 1e-9 * (args.length + 1);
        System.out.println((1 - Math.cos(x)) / (x * x));
    }
}
