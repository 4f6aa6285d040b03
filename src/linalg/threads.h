/* Prepares OpenBLAS and CHOLMOD's OpenMP for calls from our threads. */
#ifndef MC_LINALG_THREADS_H
#define MC_LINALG_THREADS_H

typedef struct {
  int blas_threads, openmp_levels;
} mc_library_threads;

/* Puts the whole process's BLAS on one thread, and returns the settings to restore on the calling
 * thread once the package's threads have ended. Unless BLAS is on one thread already, no other
 * thread may be inside it. */
mc_library_threads mc_library_threads_hold(void);
void mc_library_threads_restore(mc_library_threads before);

/* OpenBLAS maps a workspace for each thread that is inside it, keeps it, and tries for ever where
 * it cannot. So under a limit on memory they are mapped ahead, up to `threads`. Returns how many
 * threads may call BLAS, which can be 0. `mapped` starts as 0, and is kept between calls. */
int mc_blas_reserve(int threads, int *mapped);

/* Turns OpenMP off for the calling thread, which must be one that the package started. */
void mc_openmp_disable(void);

#endif
