package dev.mlmc.models.grid;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Conjugate gradients with a multigrid preconditioner, at a cost linear in the cells. Sums are taken row by row, so the
 * result has the same bits on any number of threads.
 */
public final class EllipticSolver {
    private static final int MAX_ITERATIONS = 500;

    private final Grid grid;
    private final Team team;
    private final Multigrid multigrid;
    private final double[] residual;
    private final double[] solution;
    private final double[] direction;
    private final double[] rowSums;

    public EllipticSolver(Grid grid, Team team) {
        this.grid = grid;
        this.team = team;
        multigrid = new Multigrid(grid, team);
        residual = multigrid.rightSide();
        solution = grid.newCellValues();
        direction = grid.newCellValues();
        rowSums = new double[grid.rows()];
    }

    /** The operator, for the caller to fill in. A solve leaves it as it is. */
    public Stencil stencil() {
        return multigrid.stencil();
    }

    /** For the caller to fill in before each solve, which overwrites it. */
    public double[] rightSide() {
        return residual;
    }

    public double[] solution() {
        return solution;
    }

    /**
     * Solves from a start of zero, until the residual's norm is this share of the right side's.
     *
     * @return the iterations taken
     * @throws ArithmeticException if it does not converge
     */
    public int solve(double tolerance) throws InterruptedException {
        multigrid.prepare();
        Arrays.fill(solution, 0);
        Arrays.fill(direction, 0);
        // The preconditioned residual is spent once the direction is turned, so its array then takes A times that.
        double[] work = multigrid.solution();
        double squares = sum(row -> dot(residual, residual, row));
        double goal = tolerance * tolerance * squares;
        double previous = 1;
        for (int iteration = 0; iteration < MAX_ITERATIONS && Double.isFinite(squares); iteration++) {
            if (squares <= goal) {
                return iteration;
            }
            Team.checkInterrupt();
            multigrid.cycle();
            double current = sum(row -> dot(residual, work, row));
            turn(work, current / previous);
            double step = current / sum(row -> stencil().apply(direction, work, row));
            squares = sum(row -> advance(step, work, row));
            previous = current;
        }
        throw new ArithmeticException("the multigrid solver did not converge on " + grid.cells() + " cells a side");
    }

    private void turn(double[] towards, double kept) {
        team.split(grid.rows(), grid.cells(), (from, to) -> {
            for (int c = grid.rowStart(from), end = grid.rowStart(to - 1) + grid.cells(); c < end; c++) {
                direction[c] = towards[c] + kept * direction[c];
            }
        });
    }

    private double advance(double step, double[] image, int row) {
        double squares = 0;
        for (int c = grid.rowStart(row), end = c + grid.cells(); c < end; c++) {
            solution[c] += step * direction[c];
            residual[c] -= step * image[c];
            squares += residual[c] * residual[c];
        }
        return squares;
    }

    private double dot(double[] a, double[] b, int row) {
        double sum = 0;
        for (int c = grid.rowStart(row), end = c + grid.cells(); c < end; c++) {
            sum += a[c] * b[c];
        }
        return sum;
    }

    private double sum(IntToDoubleFunction ofRow) {
        team.split(grid.rows(), grid.cells(), (from, to) -> {
            for (int row = from; row < to; row++) {
                rowSums[row] = ofRow.applyAsDouble(row);
            }
        });
        double total = 0;
        for (double part : rowSums) {
            total += part;
        }
        return total;
    }
}
