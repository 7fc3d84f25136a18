/* Usage: fork_exec COUNT PROGRAM [ARGUMENT...]. Starts the program so many times, one after the other. */
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int argc, char **argv) {
  for (int left = argc > 2 ? atoi(argv[1]) : 0; left > 0; left--) {
    int status;
    pid_t child = fork();
    if (child == 0) {
      execv(argv[2], argv + 2);
      _exit(127);
    }
    if (waitpid(child, &status, 0) < 0 || status != 0) return 1;
  }
  return 0;
}
