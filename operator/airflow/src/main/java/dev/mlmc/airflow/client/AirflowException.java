package dev.mlmc.airflow.client;

/** A call that Airflow did not carry out. Its message is fit for a status, and holds no credentials. */
public final class AirflowException extends Exception {
    private static final long serialVersionUID = 1L;

    /** What went wrong, with the fixed name that a status gives it. */
    public enum Kind {
        UNAVAILABLE("AirflowUnavailable"),
        UNAUTHORIZED("AirflowUnauthorized"),
        NOT_FOUND("AirflowNotFound"),
        CONFLICT("AirflowRefused"),
        REFUSED("AirflowRefused"),
        NOT_ALLOWED("NotAllowed");

        private final String reason;

        Kind(String reason) {
            this.reason = reason;
        }
    }

    private final Kind kind;

    public AirflowException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    public String reason() {
        return kind.reason;
    }
}
