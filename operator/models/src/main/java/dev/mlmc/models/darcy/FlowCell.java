package dev.mlmc.models.darcy;

import dev.mlmc.models.grid.EllipticSolver;
import dev.mlmc.models.grid.Grid;
import dev.mlmc.models.grid.Stencil;
import dev.mlmc.models.grid.Team;

/**
 * -div(k grad p) = 0 on the unit square or cube, with p = 1 at x = 0, p = 0 at x = 1 and no flow through the other
 * sides, by cell-centred finite volumes.
 */
public final class FlowCell {
    private final Grid grid;
    private final Team team;
    private final EllipticSolver solver;

    public FlowCell(Grid grid, Team team) {
        this.grid = grid;
        this.team = team;
        solver = new EllipticSolver(grid, team);
    }

    /** Fills in the linear system, and returns it ready to solve. */
    public EllipticSolver assemble(double[] logPermeability) {
        Stencil stencil = solver.stencil();
        double[] rightSide = solver.rightSide();
        grid.forEachCell(team, (cell, i, j, k) -> {
            int corner = grid.vertex(i, j, k);
            for (int axis = 0; axis < grid.dimensions(); axis++) {
                int position = Grid.along(axis, i, j, k);
                stencil.faces(axis)[cell] =
                        position > 0 ? grid.conductance(logPermeability, corner, axis, position) : 0;
            }
            // The boundary is half a cell away.
            double inlet = i == 0 ? 2 * grid.conductance(logPermeability, corner, 0, 0) : 0;
            double outlet = i == grid.cells() - 1 ? 2 * grid.conductance(logPermeability, corner + 1, 0, i + 1) : 0;
            stencil.ground()[cell] = inlet + outlet;
            rightSide[cell] = inlet;
        });
        return solver;
    }

    /** The flow out at x = 1, which is also the effective permeability. */
    double flux() {
        double flux = 0;
        for (int row = 0; row < grid.rows(); row++) {
            int last = grid.rowStart(row) + grid.cells() - 1;
            flux += solver.stencil().ground()[last] * solver.solution()[last];
        }
        return flux;
    }

    double pressure(double... point) {
        return grid.interpolate(solver.solution(), point);
    }
}
