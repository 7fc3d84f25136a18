package dev.mlmc.models.field;

import dev.mlmc.models.grid.EllipticSolver;
import dev.mlmc.models.grid.Grid;
import dev.mlmc.models.grid.Team;
import java.util.Arrays;

/**
 * The solution of Whittle's equation (κ² - Δ) u = white noise, which is a Matérn field of smoothness 2 - dimensions / 2.
 * It is solved by multigrid on a larger domain with no-flux walls. A coarse level takes the same white noise, summed
 * over its own cells.
 */
final class WhittleField implements GaussianField {
    private static final double TOLERANCE = 1e-8;

    /** The walls' mirror images lie at least this many correlation lengths away. */
    private static final double CLEARANCE = 6;

    private final Grid grid;
    private final Grid extended;
    private final int margin;
    private final double strength;
    private final EllipticSolver solver;
    private final double[] whiteNoise;

    /** The grid needs an even number of cells. */
    WhittleField(Covariance covariance, Grid grid, Team team) {
        this.grid = grid;
        margin = (int) Math.ceil(CLEARANCE * covariance.length()) * grid.cells() / 2;
        extended = new Grid(grid.dimensions(), grid.cells() + 2 * margin);
        boolean flat = grid.dimensions() == 2;
        double kappa = (flat ? Math.sqrt(2) : 1) / covariance.length();
        strength =
                Math.sqrt(covariance.variance() * grid.cellVolume() * Math.PI * (flat ? 4 * kappa * kappa : 8 * kappa));
        solver = new EllipticSolver(extended, team);
        whiteNoise = extended.newCellValues();
        solver.stencil().setReaction(kappa * kappa * grid.cellVolume());
        extended.forEachCell((cell, i, j, k) -> {
            for (int axis = 0; axis < grid.dimensions(); axis++) {
                solver.stencil().faces(axis)[cell] = Grid.along(axis, i, j, k) > 0 ? grid.faceFactor() : 0;
            }
        });
    }

    @Override
    public void sample(Noise noise, double[] vertices) throws InterruptedException {
        double[] line = new double[extended.cells()];
        for (int row = 0; row < extended.rows(); row++) {
            noise.fill((long) row * line.length, line.length, line);
            System.arraycopy(line, 0, whiteNoise, extended.rowStart(row), line.length);
        }
        solve(vertices);
    }

    @Override
    public void coarsen(Grid fine, double[] vertices, GaussianField level, Grid coarse, double[] out)
            throws InterruptedException {
        WhittleField below = (WhittleField) level;
        int ratio = fine.cells() / coarse.cells();
        double share = 1 / Math.sqrt(Grid.power(ratio, grid.dimensions()));
        Arrays.fill(below.whiteNoise, 0);
        extended.forEachCell((cell, i, j, k) ->
                below.whiteNoise[below.extended.cell(i / ratio, j / ratio, k / ratio)] += share * whiteNoise[cell]);
        below.solve(out);
    }

    private void solve(double[] vertices) throws InterruptedException {
        Arrays.setAll(solver.rightSide(), cell -> strength * whiteNoise[cell]);
        solver.solve(TOLERANCE);
        int side = grid.cells() + 1;
        double[] point = new double[3];
        for (int vertex = 0; vertex < vertices.length; vertex++) {
            for (int axis = 0, rest = vertex; axis < point.length; axis++, rest /= side) {
                point[axis] = (double) (margin + rest % side) / extended.cells();
            }
            vertices[vertex] = extended.interpolate(solver.solution(), point);
        }
    }
}
