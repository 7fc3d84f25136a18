# A sample of several slots: MPI ranks share the midpoint rule for exp(growth * x) on [0, 1].
# The exact mean is the sum of 1 / (n n!) over n >= 1. With slotsPerPod: 1 in the pool, the ranks run in a gang of pods.
apiVersion: mlmc.dev/v1alpha1
kind: MLMCRun
metadata:
  name: mpi
  annotations: {mlmc.dev/exact: "1.3179021515"}
spec:
  model:
    image: mpioperator/openmpi-builder:v0.6.0
    files:
      # Compiling in each call keeps the example in one file. With a built program, it is just
      # run: [mpirun, -n, $(slots), integrate, $(cells), $(growth)]
      run.sh: |
        mpicc -o integrate integrate.c -lm && exec mpirun --allow-run-as-root -n "$MLMC_SLOTS" ./integrate "$@"
      integrate.c: |
        #include <math.h>
        #include <mpi.h>
        #include <stdio.h>
        #include <stdlib.h>

        int main(int argc, char **argv) {
          int rank, ranks;
          MPI_Init(&argc, &argv);
          MPI_Comm_rank(MPI_COMM_WORLD, &rank);
          MPI_Comm_size(MPI_COMM_WORLD, &ranks);
          int cells = atoi(argv[1]);
          double growth = atof(argv[2]), share = 0, area;
          for (int i = rank; i < cells; i += ranks) share += exp(growth * (i + 0.5) / cells) / cells;
          MPI_Reduce(&share, &area, 1, MPI_DOUBLE, MPI_SUM, 0, MPI_COMM_WORLD);
          if (rank == 0) printf("ranks = %d\narea = %.17g\n", ranks, area);
          return MPI_Finalize();
        }
    command:
      run: [sh, run.sh, $(cells), $(growth)]
      format: named
  inputs:
    - {name: growth, uniform: {lower: 0, upper: 1}}
  outputs:
    - {name: area}
  levels:
    - parameters: {cells: 2}
    - parameters: {cells: 4096}
  pools:
    - name: cpu
      slots: 2
      slotResources: {cpu: 250m, memory: 256Mi}
      slotsPerSample: [1, 2]
  target: {samples: [8, 2]}
