package dev.mlmc.models.gbm;

/** The contract, the market and the scheme. */
record Option(
        Kind kind,
        Scheme scheme,
        double spot,
        double strike,
        double rate,
        double volatility,
        double maturity,
        double barrier) {
    enum Kind {
        EUROPEAN,
        ASIAN,
        LOOKBACK,
        DIGITAL,
        BARRIER,
        TERMINAL
    }

    enum Scheme {
        MILSTEIN,
        EULER
    }

    double discount() {
        return StrictMath.exp(-rate * maturity);
    }

    Payoff newPayoff() {
        return switch (kind) {
            case EUROPEAN -> new EndPayoffs.Call(this);
            case ASIAN -> new Asian(this);
            case LOOKBACK -> new Lookback(this);
            case DIGITAL -> scheme == Scheme.MILSTEIN ? new SmoothedDigital(this) : new EndPayoffs.Digital(this);
            case BARRIER -> new Barrier(this);
            case TERMINAL -> new EndPayoffs.Price();
        };
    }
}
