/* Times EDFlib's full read of a file. It prints what javascript.mjs does. */
#include <edflib.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static struct edf_hdr_struct header;
static double *signals[EDFLIB_MAXSIGNALS];

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

int main(int count, char **arguments) {
  double start = now();
  if (count < 2 || edfopen_file_readonly(arguments[1], &header, EDFLIB_DO_NOT_READ_ANNOTATIONS)) return 1;
  int samples = (int)header.signalparam[0].smp_in_file;
  for (int signal = 0; signal < header.edfsignals; signal++) {
    signals[signal] = malloc(samples * sizeof(double));
    edfread_physical_samples(header.handle, signal, samples, signals[signal]);
  }
  double seconds = now() - start, sum = 0;
  for (int signal = 0; signal < header.edfsignals; signal++)
    for (int at = 0; at < samples; at++) sum += signals[signal][at];
  printf("{\"seconds\":%f,\"mean\":%.12g}\n", seconds, sum / samples / header.edfsignals);
  return 0;
}
