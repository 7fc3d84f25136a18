package dev.mlmc.models.grid;

/**
 * A symmetric five- or seven-point operator, as a network of conductances. A cell with no conductance at all is outside
 * the domain, and its value stays 0.
 */
public final class Stencil {
    private final Grid grid;
    private final double[] west;
    private final double[] south;
    private final double[] below;
    private final double[] ground;
    private final double[] diagonal;
    private final double[] inverse;
    private final int line;
    private final int plane;
    private double reaction;

    Stencil(Grid grid) {
        this.grid = grid;
        west = grid.newCellValues();
        south = grid.newCellValues();
        below = grid.dimensions() == 3 ? grid.newCellValues() : new double[0];
        ground = grid.newCellValues();
        diagonal = grid.newCellValues();
        inverse = grid.newCellValues();
        line = grid.stride(1);
        plane = grid.dimensions() == 3 ? grid.stride(2) : 0;
    }

    public Grid grid() {
        return grid;
    }

    /** The conductance between each cell and the one before it on the axis. It must be 0 towards a ghost. */
    public double[] faces(int axis) {
        return axis == 0 ? west : axis == 1 ? south : below;
    }

    /** The conductance between each cell and a boundary where the value is given. */
    public double[] ground() {
        return ground;
    }

    /** Sets a term added to every cell's diagonal that, unlike a conductance, grows with the cell's volume. */
    public void setReaction(double reaction) {
        this.reaction = reaction;
    }

    void prepare(int fromRow, int toRow) {
        for (int row = fromRow; row < toRow; row++) {
            for (int c = grid.rowStart(row), end = c + grid.cells(); c < end; c++) {
                double sum = reaction + ground[c] + west[c] + west[c + 1] + south[c] + south[c + line];
                diagonal[c] = plane == 0 ? sum : sum + below[c] + below[c + plane];
                inverse[c] = diagonal[c] == 0 ? 0 : 1 / diagonal[c];
            }
        }
    }

    /** Merges the finer cells two to a side. Conductances add side by side, and halve as the distance doubles. */
    void coarsen(Stencil fine, Team team) {
        int layers = grid.dimensions() - 1;
        reaction = fine.reaction * (1 << grid.dimensions());
        grid.forEachCell(team, (cell, i, j, k) -> {
            double x = 0;
            double y = 0;
            double g = 0;
            int corner = fine.grid.cell(2 * i, 2 * j, 2 * k);
            for (int layer = 0, c = corner; layer < layers; layer++, c += fine.plane) {
                x += fine.west[c] + fine.west[c + fine.line];
                y += fine.south[c] + fine.south[c + 1];
                g += fine.square(fine.ground, c);
            }
            west[cell] = x / 2;
            south[cell] = y / 2;
            ground[cell] = g / 2;
            if (plane != 0) {
                below[cell] = fine.square(fine.below, corner) / 2;
            }
        });
    }

    /** Writes A x over one row, and returns that row's part of x . A x. */
    double apply(double[] x, double[] out, int row) {
        double product = 0;
        for (int c = grid.rowStart(row), end = c + grid.cells(); c < end; c++) {
            double value = diagonal[c] * x[c] - inflow(x, c);
            out[c] = value;
            product += value * x[c];
        }
        return product;
    }

    /** A Gauss-Seidel update of a row's cells of one colour, 0 or 1, of the chessboard. */
    void relax(double[] x, double[] b, int row, int colour) {
        int start = grid.rowStart(row);
        for (int c = start + offset(row, colour), end = start + grid.cells(); c < end; c += 2) {
            x[c] = (b[c] + inflow(x, c)) * inverse[c];
        }
    }

    /** As {@link #relax} on colour 0, as if x were 0. */
    void relaxFromZero(double[] x, double[] b, int row) {
        int start = grid.rowStart(row);
        for (int c = start + offset(row, 0), end = start + grid.cells(); c < end; c += 2) {
            x[c] = b[c] * inverse[c];
        }
    }

    /** Adds a row's residual to the coarse row at a position. Colour 1 was relaxed last, so it has none. */
    void restrict(double[] x, double[] b, int row, double[] coarse, int at) {
        int start = grid.rowStart(row);
        for (int c = start + offset(row, 0), end = start + grid.cells(), to = at; c < end; c += 2, to++) {
            coarse[to] += b[c] + inflow(x, c) - diagonal[c] * x[c];
        }
    }

    /** Adds the coarse row at a position to a row. Colour 1 is relaxed next, which overwrites it. */
    void prolong(double[] x, int row, double[] coarse, int at) {
        int start = grid.rowStart(row);
        for (int c = start + offset(row, 0), end = start + grid.cells(), from = at; c < end; c += 2, from++) {
            x[c] += coarse[from];
        }
    }

    private int offset(int row, int colour) {
        return (row % grid.cells() + row / grid.cells() + colour) & 1;
    }

    private double inflow(double[] x, int c) {
        double flat = (west[c] * x[c - 1] + west[c + 1] * x[c + 1])
                + (south[c] * x[c - line] + south[c + line] * x[c + line]);
        return plane == 0 ? flat : flat + (below[c] * x[c - plane] + below[c + plane] * x[c + plane]);
    }

    private double square(double[] values, int c) {
        return values[c] + values[c + 1] + values[c + line] + values[c + line + 1];
    }
}
