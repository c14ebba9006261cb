package com.acme.pentagon;

/** The four operations, which are all that the geometry needs. */
public interface Field<S> {
    S plus(S other);

    S minus(S other);

    S times(S other);

    S dividedBy(S other);
}
