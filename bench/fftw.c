/* Times native FFTW for the benchmark, and prints the seconds that one call takes.
 *
 *   fftw batch KIND M N      M interleaved sequences of N values; KIND is an r2r kind such as R2HC
 *   fftw real M N            M contiguous sequences to complex ones, which is what FFTW does best
 *   fftw complex N           one complex sequence
 *   fftw grid N1 N2 [N3]     two sine transforms (RODFT00) of a whole grid of unknowns
 *
 * As on the JavaScript side, each call first restores the same input and then works in place,
 * and the figure is the fastest of several batches of calls. Plans are kept in fftw.wisdom, to be
 * measured only once. The variable THREADS says how many threads to use.
 */
#include <fftw3.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + 1e-9 * t.tv_nsec;
}

static fftw_r2r_kind kind_named(const char *name) {
  static const struct { const char *name; fftw_r2r_kind kind; } kinds[] = {
      {"R2HC", FFTW_R2HC},       {"HC2R", FFTW_HC2R},       {"RODFT00", FFTW_RODFT00},
      {"REDFT00", FFTW_REDFT00}, {"RODFT01", FFTW_RODFT01}, {"RODFT10", FFTW_RODFT10},
      {"REDFT01", FFTW_REDFT01}, {"REDFT10", FFTW_REDFT10}};
  for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++)
    if (!strcmp(name, kinds[i].name)) return kinds[i].kind;
  fprintf(stderr, "unknown kind %s\n", name);
  exit(2);
}

int main(int argc, char **argv) {
  if (argc < 3 || argc > 5) return 2;
  int is_complex = !strcmp(argv[1], "complex"), is_grid = !strcmp(argv[1], "grid"), is_real = !strcmp(argv[1], "real");
  int sizes[3], rank = 0;
  size_t count = is_complex ? 2 : 1;
  for (int i = is_complex || is_grid || is_real ? 2 : 3; i < argc; i++) count *= sizes[rank++] = atoi(argv[i]);
  if (is_real) count += 2 * sizes[0];
  double *x = fftw_alloc_real(count), *input = fftw_alloc_real(count);

  fftw_init_threads();
  fftw_plan_with_nthreads(getenv("THREADS") ? atoi(getenv("THREADS")) : 1);
  fftw_import_wisdom_from_filename("fftw.wisdom");
  fftw_plan plan;
  if (is_complex) {
    plan = fftw_plan_dft_1d(sizes[0], (fftw_complex *)x, (fftw_complex *)x, FFTW_FORWARD, FFTW_MEASURE);
  } else if (is_grid) {
    fftw_r2r_kind sines[] = {FFTW_RODFT00, FFTW_RODFT00, FFTW_RODFT00};
    plan = fftw_plan_r2r(rank, sizes, x, x, sines, FFTW_MEASURE);
  } else if (is_real) {
    int m = sizes[0], n = sizes[1];
    plan = fftw_plan_many_dft_r2c(1, &n, m, x, NULL, 1, n + 2, (fftw_complex *)x, NULL, 1, n / 2 + 1, FFTW_MEASURE);
  } else {
    fftw_r2r_kind kind = kind_named(argv[2]);
    int m = sizes[0], n = sizes[1];
    plan = fftw_plan_many_r2r(1, &n, m, x, NULL, m, 1, x, NULL, m, 1, &kind, FFTW_MEASURE);
  }
  fftw_export_wisdom_to_filename("fftw.wisdom");
  for (size_t i = 0; i < count; i++) input[i] = rand() / (double)RAND_MAX - 0.5;

  double best = 1e30, begun = now();
  for (long calls = 1, batches = 0; batches < 3 || now() - begun < 0.06;) {
    double start = now();
    for (long call = 0; call < calls; call++) {
      memcpy(x, input, count * sizeof *x);
      fftw_execute(plan);
      if (is_grid) fftw_execute(plan);
    }
    double elapsed = now() - start;
    if (elapsed < 0.01) calls *= 2;
    else if (batches++, elapsed / calls < best) best = elapsed / calls;
  }
  printf("%.6e\n", best);
  return 0;
}
