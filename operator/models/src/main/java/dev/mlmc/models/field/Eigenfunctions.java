package dev.mlmc.models.field;

import dev.mlmc.models.grid.Grid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * The leading eigenfunctions of a covariance on the unit square or cube, by Nyström's method on Gauss-Legendre nodes.
 * Each is even or odd about the middle of each axis, which splits the eigenproblem into 2^dimensions small ones.
 */
final class Eigenfunctions {
    private final int dimensions;
    private final int half;
    private final double[] nodes;
    private final double[] weights;
    private final List<double[]> modes = new ArrayList<>();

    /** Its parity has a bit set for each axis on which it is odd. */
    private record Mode(double eigenvalue, int parity, EigenDecomposition decomposition, int column) {}

    Eigenfunctions(Covariance covariance, int dimensions, int terms) {
        this.dimensions = dimensions;
        half = dimensions == 2 ? 14 : 6;
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(2 * half, 0, 1);
        nodes = IntStream.range(0, 2 * half).mapToDouble(rule::getPoint).toArray();
        weights = IntStream.range(0, 2 * half).mapToDouble(rule::getWeight).toArray();
        List<Mode> all = solve(covariance.function());
        all.sort(Comparator.comparingDouble(Mode::eigenvalue).reversed());
        // Equal eigenvalues are kept together, or the field would favour one axis.
        double least = all.get(terms - 1).eigenvalue() * (1 - 1e-9);
        all.stream().filter(mode -> mode.eigenvalue() > Math.max(0, least)).forEach(mode -> modes.add(atNodes(mode)));
    }

    /** Each eigenfunction at the nodes, x first, times the root of its eigenvalue. */
    List<double[]> modes() {
        return modes;
    }

    int nodesPerAxis() {
        return nodes.length;
    }

    /** The weights of the nodes' values in their polynomial's value at x. */
    double[] interpolation(double x) {
        double[] lagrange = new double[nodes.length];
        for (int node = 0; node < nodes.length; node++) {
            lagrange[node] = 1;
            for (int other = 0; other < nodes.length; other++) {
                lagrange[node] *= other == node ? 1 : (x - nodes[other]) / (nodes[node] - nodes[other]);
            }
        }
        return lagrange;
    }

    private List<Mode> solve(DoubleUnaryOperator covariance) {
        int size = Grid.power(half, dimensions);
        int mirrors = 1 << dimensions;
        double[][][] matrices = new double[mirrors][size][size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b <= a; b++) {
                for (int mirror = 0; mirror < mirrors; mirror++) {
                    double entry = Math.sqrt(weight(a) * weight(b)) * covariance.applyAsDouble(distance(a, b, mirror));
                    for (int parity = 0; parity < mirrors; parity++) {
                        matrices[parity][a][b] += sign(parity, mirror) * entry;
                        matrices[parity][b][a] = matrices[parity][a][b];
                    }
                }
            }
        }
        List<Mode> all = new ArrayList<>();
        for (int parity = 0; parity < mirrors; parity++) {
            EigenDecomposition decomposition =
                    new EigenDecomposition(new Array2DRowRealMatrix(matrices[parity], false));
            for (int column = 0; column < size; column++) {
                all.add(new Mode(decomposition.getRealEigenvalue(column), parity, decomposition, column));
            }
        }
        return all;
    }

    private double[] atNodes(Mode mode) {
        double[] vector = mode.decomposition().getEigenvector(mode.column()).toArray();
        double[] values = new double[Grid.power(nodes.length, dimensions)];
        int mirrors = 1 << dimensions;
        for (int a = 0; a < vector.length; a++) {
            double value = vector[a] * Math.sqrt(mode.eigenvalue() / (mirrors * weight(a)));
            for (int mirror = 0; mirror < mirrors; mirror++) {
                int position = 0;
                for (int axis = dimensions - 1; axis >= 0; axis--) {
                    position = position * nodes.length + node(a, axis, mirror);
                }
                values[position] = sign(mode.parity(), mirror) * value;
            }
        }
        return values;
    }

    /** On one axis, the node of a point of the lowest quadrant or octant, reflected on the axes set in the mirror. */
    private int node(int point, int axis, int mirror) {
        int node = point / Grid.power(half, axis) % half;
        return ((mirror >> axis) & 1) == 0 ? node : nodes.length - 1 - node;
    }

    private double weight(int point) {
        double product = 1;
        for (int axis = 0; axis < dimensions; axis++) {
            product *= weights[node(point, axis, 0)];
        }
        return product;
    }

    private double distance(int a, int b, int mirror) {
        double squares = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            double gap = nodes[node(a, axis, 0)] - nodes[node(b, axis, mirror)];
            squares += gap * gap;
        }
        return Math.sqrt(squares);
    }

    private static int sign(int parity, int mirror) {
        return Integer.bitCount(parity & mirror) % 2 == 0 ? 1 : -1;
    }
}
