package dev.mlmc.models.field;

import dev.mlmc.models.grid.Grid;
import dev.mlmc.models.grid.Team;
import dev.mlmc.sdk.ParameterException;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A random field, and how to sample it.
 *
 * @param terms of the Karhunen-Loève expansion
 */
public record FieldSpec(Covariance covariance, Method method, int terms, int dimensions) {
    /** They take about a second to find, and every sampler of a process needs the same ones. */
    private static final Map<FieldSpec, Eigenfunctions> EIGENFUNCTIONS = new ConcurrentHashMap<>();

    public enum Method {
        CIRCULANT,
        KARHUNEN_LOEVE,
        SPDE
    }

    public FieldSpec {
        double smoothness = switch (covariance.kind()) {
            case EXPONENTIAL -> 0.5;
            case MATERN -> covariance.smoothness();
            case POWERED_EXPONENTIAL -> 0;
        };
        if (method == Method.SPDE && smoothness != 2 - dimensions / 2.0) {
            throw new ParameterException(
                    "sampler", "spde needs covariance matern with smoothness 1 in 2D, or covariance exponential in 3D");
        }
        if (method == Method.SPDE && covariance.length() > 1) {
            throw new ParameterException("correlationLength", "must be at most 1 for sampler spde; use karhunenLoeve");
        }
    }

    void check(Grid grid) {
        if (method == Method.SPDE && grid.cells() % 2 != 0) {
            throw new ParameterException("cells", "must be even for sampler spde, not " + grid.cells());
        }
    }

    GaussianField on(Grid grid, Team team) {
        if (covariance.variance() == 0) {
            return (noise, vertices) -> Arrays.fill(vertices, 0);
        }
        return switch (method) {
            case CIRCULANT -> CirculantEmbedding.of(covariance, grid, team);
            case KARHUNEN_LOEVE ->
                new KarhunenLoeve(
                        EIGENFUNCTIONS.computeIfAbsent(this, spec -> new Eigenfunctions(covariance, dimensions, terms)),
                        grid,
                        team);
            case SPDE -> new WhittleField(covariance, grid, team);
        };
    }
}
