package dev.mlmc.models.grid;

/**
 * A square or cube of cells, stored x first with a layer of ghost cells around it. A row is a line of cells along x.
 * Values on its vertices are stored x first too, with no ghosts.
 *
 * @param cells along each side
 */
public record Grid(int dimensions, int cells) {

    /** Takes a cell's position in an array, and its coordinates. In 2D, k is 0. */
    public interface CellVisitor {
        void visit(int cell, int i, int j, int k);
    }

    /** Values along each side, to the power of the dimensions. */
    public static int power(int side, int dimensions) {
        int product = 1;
        for (int axis = 0; axis < dimensions; axis++) {
            product = Math.multiplyExact(product, side);
        }
        return product;
    }

    public double[] newCellValues() {
        return new double[power(cells + 2, dimensions)];
    }

    public double[] newVertexValues() {
        return new double[power(cells + 1, dimensions)];
    }

    public int rows() {
        return dimensions == 2 ? cells : cells * cells;
    }

    public int rowStart(int row) {
        return cell(0, row % cells, row / cells);
    }

    /** Coordinates from -1 to {@code cells} are stored. */
    public int cell(int i, int j, int k) {
        return ((dimensions == 2 ? 0 : (k + 1) * (cells + 2)) + j + 1) * (cells + 2) + i + 1;
    }

    /** The lowest corner of a cell. */
    public int vertex(int i, int j, int k) {
        return (k * (cells + 1) + j) * (cells + 1) + i;
    }

    public int stride(int axis) {
        return along(axis, 1, cells + 2, (cells + 2) * (cells + 2));
    }

    /** The coordinate of a cell's centre, when the side has length 1. */
    public double centre(double i) {
        return (i + 0.5) / cells;
    }

    /** A face's area over the distance between cell centres, when the side has length 1. */
    public double faceFactor() {
        return dimensions == 2 ? 1 : 1.0 / cells;
    }

    public double cellVolume() {
        return faceFactor() / cells / cells;
    }

    /** One of three coordinates. */
    public static int along(int axis, int i, int j, int k) {
        return axis == 0 ? i : axis == 1 ? j : k;
    }

    /**
     * Of the face across an axis whose lowest corner is the vertex, at a position from 0 to {@code cells} on that axis.
     *
     * <p>The log coefficient is averaged over the face's corners, and about as widely along the axis. Averaging across
     * alone would make a rough medium look layered, and so bias the flow to first order in the cell size.
     */
    public double conductance(double[] logCoefficient, int vertex, int axis, int position) {
        double mean = faceMean(logCoefficient, vertex, axis);
        if (position > 0 && position < cells) {
            int step = vertexStride(axis);
            double beside =
                    faceMean(logCoefficient, vertex - step, axis) + faceMean(logCoefficient, vertex + step, axis);
            mean += (beside - 2 * mean) / 6;
        }
        return faceFactor() * Math.exp(mean);
    }

    private double faceMean(double[] values, int vertex, int axis) {
        int side = cells + 1;
        int along = axis == 0 ? side : 1;
        double edge = values[vertex] + values[vertex + along];
        if (dimensions == 2) {
            return edge / 2;
        }
        int opposite = vertex + (axis == 2 ? side : side * side);
        return (edge + values[opposite] + values[opposite + along]) / 4;
    }

    public int vertexStride(int axis) {
        return along(axis, 1, cells + 1, (cells + 1) * (cells + 1));
    }

    public void forEachCell(CellVisitor visitor) {
        forEachCell(0, rows(), visitor);
    }

    public void forEachCell(Team team, CellVisitor visitor) {
        team.split(rows(), cells, (from, to) -> forEachCell(from, to, visitor));
    }

    private void forEachCell(int fromRow, int toRow, CellVisitor visitor) {
        for (int row = fromRow; row < toRow; row++) {
            int start = rowStart(row);
            int j = row % cells;
            int k = row / cells;
            for (int i = 0; i < cells; i++) {
                visitor.visit(start + i, i, j, k);
            }
        }
    }

    /** Linear along each axis between cell centres, and on from the outermost two to the edge. */
    public double interpolate(double[] values, double... point) {
        return interpolate(values, point, dimensions - 1, cell(0, 0, 0));
    }

    private double interpolate(double[] values, double[] point, int axis, int cell) {
        if (axis < 0) {
            return values[cell];
        }
        double position = point[axis] * cells - 0.5;
        int below = Math.max(0, Math.min(cells - 2, (int) position));
        double low = interpolate(values, point, axis - 1, cell + below * stride(axis));
        double high = interpolate(values, point, axis - 1, cell + (below + 1) * stride(axis));
        return low + (position - below) * (high - low);
    }
}
