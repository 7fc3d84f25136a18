package dev.mlmc.core.estimation;

import org.jspecify.annotations.Nullable;

/** By what power of two a level's mean falls, its variance falls and its cost grows. What is unknown is null. */
public record Rates(
        @Nullable Double alpha,
        @Nullable Double beta,
        @Nullable Double gamma,
        @Nullable Double alphaError,
        @Nullable Double betaError,
        @Nullable Double gammaError) {

    public static Rates of(@Nullable RateFit alpha, @Nullable RateFit beta, @Nullable RateFit gamma) {
        return new Rates(rate(alpha), rate(beta), rate(gamma), error(alpha), error(beta), error(gamma));
    }

    private static @Nullable Double rate(@Nullable RateFit fit) {
        return fit == null ? null : fit.rate();
    }

    private static @Nullable Double error(@Nullable RateFit fit) {
        return fit == null ? null : fit.error();
    }
}
