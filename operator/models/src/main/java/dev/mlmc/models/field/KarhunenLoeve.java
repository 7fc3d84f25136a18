package dev.mlmc.models.field;

import dev.mlmc.models.grid.Grid;
import dev.mlmc.models.grid.Team;
import java.util.Arrays;
import java.util.List;

/** A truncated Karhunen-Loève expansion: one polynomial per sample, which every grid evaluates at its own vertices. */
final class KarhunenLoeve implements GaussianField {
    private final List<double[]> modes;
    private final double[] coefficients;
    private final double[] atNodes;
    private final SeparableTransform toVertices;

    KarhunenLoeve(Eigenfunctions eigenfunctions, Grid grid, Team team) {
        modes = eigenfunctions.modes();
        coefficients = new double[modes.size()];
        int nodes = eigenfunctions.nodesPerAxis();
        atNodes = new double[Grid.power(nodes, grid.dimensions())];
        double[][] weights = new double[nodes][grid.cells() + 1];
        for (int vertex = 0; vertex <= grid.cells(); vertex++) {
            double[] ofVertex = eigenfunctions.interpolation((double) vertex / grid.cells());
            for (int node = 0; node < nodes; node++) {
                weights[node][vertex] = ofVertex[node];
            }
        }
        List<double[]> columns = List.of(weights);
        toVertices = new SeparableTransform(
                grid.dimensions(), nodes, grid.cells() + 1, (in, out) -> combine(columns, in, out), team);
    }

    @Override
    public void sample(Noise noise, double[] vertices) {
        noise.fill(0, coefficients.length, coefficients);
        combine(modes, coefficients, atNodes);
        toVertices.apply(SeparableTransform.linesOf(atNodes), vertices);
    }

    private static void combine(List<double[]> vectors, double[] factors, double[] out) {
        Arrays.fill(out, 0);
        for (int k = 0; k < factors.length; k++) {
            double[] vector = vectors.get(k);
            double factor = factors[k];
            for (int i = 0; i < out.length; i++) {
                out[i] += factor * vector[i];
            }
        }
    }
}
