package dev.mlmc.api.manifest;

/** Whose text is read, which decides how much is forgiven. */
enum Reading {
    /** A user's, to run here. What is plain to see is accepted, such as a quoted number or a bare {@code n} as a name. */
    LOCAL,

    /** A user's, to apply. Whatever kubectl or the API server would refuse or misread is refused. */
    CLUSTER,

    /** A program's. Fields that a later release has added are passed over. */
    STORED
}
