package dev.mlmc.models.grid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One symmetric W-cycle of aggregation multigrid with red-black Gauss-Seidel smoothing, from one grid down to one cell.
 * A V-cycle would need twice the iterations on fine grids.
 */
final class Multigrid {
    private static final int SWEEPS = 2;

    private final Stencil stencil;
    private final Grid grid;
    private final Team team;
    private final double[] rightSide;
    private final double[] solution;
    private final @Nullable Multigrid coarser;

    Multigrid(Grid grid, Team team) {
        this.grid = grid;
        this.team = team;
        stencil = new Stencil(grid);
        rightSide = grid.newCellValues();
        solution = grid.newCellValues();
        coarser = grid.cells() == 1 ? null : new Multigrid(new Grid(grid.dimensions(), (grid.cells() + 1) / 2), team);
    }

    Stencil stencil() {
        return stencil;
    }

    double[] rightSide() {
        return rightSide;
    }

    double[] solution() {
        return solution;
    }

    /** Builds the coarser operators, once the stencil is filled in. */
    void prepare() {
        team.split(grid.rows(), grid.cells(), stencil::prepare);
        if (coarser != null) {
            coarser.stencil.coarsen(stencil, team);
            coarser.prepare();
        }
    }

    /** Approximates the solution for the right side. */
    void cycle() {
        team.split(grid.rows(), grid.cells(), (from, to) -> {
            for (int row = from; row < to; row++) {
                stencil.relaxFromZero(solution, rightSide, row);
            }
        });
        if (coarser != null) {
            improve(coarser);
        }
    }

    private void improve(Multigrid coarse) {
        relax(1);
        for (int sweep = 1; sweep < SWEEPS; sweep++) {
            relax(0);
            relax(1);
        }
        transfer(coarse, true);
        coarse.cycle();
        if (coarse.coarser != null) {
            coarse.improve(coarse.coarser);
        }
        transfer(coarse, false);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            relax(1);
            relax(0);
        }
    }

    private void relax(int colour) {
        team.split(grid.rows(), grid.cells(), (from, to) -> {
            for (int row = from; row < to; row++) {
                stencil.relax(solution, rightSide, row, colour);
            }
        });
    }

    /** Works by coarse rows, so that no two threads add to the same cell. */
    private void transfer(Multigrid coarse, boolean down) {
        int cells = grid.cells();
        int half = coarse.grid.cells();
        int layers = grid.dimensions() == 2 ? 1 : cells;
        team.split(coarse.grid.rows(), cells * 2, (from, to) -> {
            for (int row = from; row < to; row++) {
                int at = coarse.grid.rowStart(row);
                if (down) {
                    Arrays.fill(coarse.rightSide, at, at + half, 0);
                }
                for (int k = row / half * 2, endK = Math.min(k + 2, layers); k < endK; k++) {
                    for (int j = row % half * 2, endJ = Math.min(j + 2, cells); j < endJ; j++) {
                        if (down) {
                            stencil.restrict(solution, rightSide, k * cells + j, coarse.rightSide, at);
                        } else {
                            stencil.prolong(solution, k * cells + j, coarse.solution, at);
                        }
                    }
                }
            }
        });
    }
}
