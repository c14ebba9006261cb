package dev.fpe;

/** Hears of a finding when it first appears and when its level rises, on the thread that met it. */
@FunctionalInterface
public interface FindingListener {
    void found(Finding finding);
}
