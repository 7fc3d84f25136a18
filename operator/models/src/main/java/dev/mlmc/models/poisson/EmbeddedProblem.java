package dev.mlmc.models.poisson;

import dev.mlmc.models.grid.EllipticSolver;
import dev.mlmc.models.grid.Grid;
import dev.mlmc.models.grid.Team;
import dev.mlmc.models.poisson.Domains.Spatial;

/**
 * -div(k grad u) = f where a level set is negative, with u given where it is zero. A link that crosses the boundary is
 * cut short there, which keeps the system symmetric and is of second order (Gibou, Fedkiw, Cheng and Kang, 2002).
 */
final class EmbeddedProblem {
    private static final double TOLERANCE = 1e-10;
    private static final double SHORTEST_LINK = 1e-4;

    private final Grid grid;
    private final Team team;
    private final EllipticSolver solver;
    private final double[] level;

    EmbeddedProblem(Grid grid, Team team) {
        this.grid = grid;
        this.team = team;
        solver = new EllipticSolver(grid, team);
        level = grid.newCellValues();
    }

    /**
     * Solves, and returns the integral of u over the domain.
     *
     * @param boundary a smooth function on the whole box, which u equals on the boundary
     */
    double integral(Spatial domain, double[] logDiffusion, Spatial source, Spatial boundary)
            throws InterruptedException {
        int side = grid.cells() + 2;
        team.split(level.length / side, side, (from, to) -> {
            for (int row = from; row < to; row++) {
                for (int i = 0; i < side; i++) {
                    level[row * side + i] = value(domain, i - 1, row % side - 1, row / side - 1);
                }
            }
        });
        grid.forEachCell(team, (cell, i, j, k) -> {
            for (int axis = 0; axis < grid.dimensions(); axis++) {
                solver.stencil().faces(axis)[cell] = 0;
            }
            solver.stencil().ground()[cell] = 0;
            solver.rightSide()[cell] = 0;
            if (level[cell] < 0) {
                solver.rightSide()[cell] = grid.cellVolume() * value(source, i, j, k);
                link(cell, i, j, k, logDiffusion, boundary);
            }
        });
        solver.solve(TOLERANCE);
        double[] sum = {0};
        // u less the boundary function vanishes on the boundary, so whole cells integrate it to second order.
        grid.forEachCell((cell, i, j, k) -> {
            double share = insideShare(cell);
            if (share > 0) {
                double given = value(boundary, i, j, k);
                sum[0] += share * given + (level[cell] < 0 ? solver.solution()[cell] - given : 0);
            }
        });
        return sum[0] * grid.cellVolume();
    }

    private void link(int cell, int i, int j, int k, double[] logDiffusion, Spatial boundary) {
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            for (int direction = -1; direction <= 1; direction += 2) {
                double beyond = level[cell + direction * grid.stride(axis)];
                if (beyond < 0 && direction > 0) {
                    continue;
                }
                int ahead = direction > 0 ? 1 : 0;
                int corner = grid.vertex(i, j, k) + ahead * grid.vertexStride(axis);
                double conductance = grid.conductance(logDiffusion, corner, axis, Grid.along(axis, i, j, k) + ahead);
                if (beyond < 0) {
                    solver.stencil().faces(axis)[cell] = conductance;
                } else {
                    double length = Math.max(SHORTEST_LINK, level[cell] / (level[cell] - beyond));
                    double step = direction * length;
                    double given = value(
                            boundary,
                            i + (axis == 0 ? step : 0),
                            j + (axis == 1 ? step : 0),
                            k + (axis == 2 ? step : 0));
                    solver.stencil().ground()[cell] += conductance / length;
                    solver.rightSide()[cell] += conductance / length * given;
                }
            }
        }
    }

    /** A ramp one cell wide across the boundary. */
    private double insideShare(int cell) {
        boolean inside = level[cell] < 0;
        boolean cut = false;
        double slope = 0;
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            double before = level[cell - grid.stride(axis)];
            double after = level[cell + grid.stride(axis)];
            cut |= (before < 0) != inside || (after < 0) != inside;
            slope += (after - before) * (after - before) / 4;
        }
        if (!cut || slope == 0) {
            return inside ? 1 : 0;
        }
        return Math.max(0, Math.min(1, 0.5 - level[cell] / Math.sqrt(slope)));
    }

    private double value(Spatial function, double i, double j, double k) {
        return function.at(grid.centre(i), grid.centre(j), grid.dimensions() == 2 ? 0 : grid.centre(k));
    }
}
