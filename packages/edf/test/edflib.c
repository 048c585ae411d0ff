/* Prints what EDFlib reads from each file, as one line of JSON. */
#include <edflib.h>
#include <stdio.h>
#include <stdlib.h>

static struct edf_hdr_struct header;

static void print_signals(void) {
  for (int signal = 0; signal < header.edfsignals; signal++) {
    int count = (int)header.signalparam[signal].smp_in_file;
    double *values = malloc(count * sizeof(double));
    edfread_physical_samples(header.handle, signal, count, values);
    printf("%s[", signal ? "," : "");
    for (int i = 0; i < count; i++) printf("%s%.17g", i ? "," : "", values[i]);
    printf("]");
    free(values);
  }
}

static void print_annotations(void) {
  struct edf_annotation_struct note;
  for (int i = 0; i < header.annotations_in_file; i++) {
    edf_get_annotation(header.handle, i, &note);
    printf("%s{\"onset\":%.7f,\"duration\":%.7f,\"hex\":\"", i ? "," : "", note.onset / 1e7, atof(note.duration));
    for (char *byte = note.annotation; *byte; byte++) printf("%02x", (unsigned char)*byte);
    printf("\"}");
  }
}

int main(int count, char **paths) {
  for (int at = 1; at < count; at++) {
    if (edfopen_file_readonly(paths[at], &header, EDFLIB_READ_ALL_ANNOTATIONS)) {
      printf("{\"error\":%d}\n", header.filetype);
      continue;
    }
    printf("{\"start\":\"%04d-%02d-%02dT%02d:%02d:%02d.%07lld\",\"signals\":[", header.startdate_year,
           header.startdate_month, header.startdate_day, header.starttime_hour, header.starttime_minute,
           header.starttime_second, header.starttime_subsecond);
    print_signals();
    printf("],\"annotations\":[");
    print_annotations();
    printf("]}\n");
    edfclose_file(header.handle);
  }
  return 0;
}
