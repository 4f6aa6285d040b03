AC_PREREQ([2.69])
AC_INIT([multicriteria], m4_esyscmd_s([sed -n 's/^Version: //p' DESCRIPTION]))
AC_CONFIG_SRCDIR([src/base/arena.c])
AC_CONFIG_AUX_DIR([build-aux])
dnl The rules use GNU make, to find their sources by wildcard.
AM_INIT_AUTOMAKE([foreign no-define no-dependencies tar-ustar -Wno-portability])
AM_SILENT_RULES([yes])
AM_MAINTAINER_MODE([enable])

AS_IF([test "$srcdir" != .],
  [AC_MSG_ERROR([run ./configure in the source folder: the MEX files are built into inst/private])])

: ${CFLAGS="-O3 -g"}
AC_PROG_CC
AC_PROG_CPP
AC_PROG_RANLIB
AC_CHECK_TOOL([AR], [ar])

dnl MC_MISSING(what, Debian package): everything that is missing is reported together at the end.
AC_DEFUN([MC_MISSING], [mc_missing="$mc_missing
  $1 (Debian: $2)"])

dnl MC_NEED(what, Debian package, header, function, libraries to try)
AC_DEFUN([MC_NEED], [
  mc_found=yes
  AC_CHECK_HEADER([$3], [], [mc_found=no])
  AC_SEARCH_LIBS([$4], [$5], [], [mc_found=no])
  AS_IF([test $mc_found = no], [MC_MISSING([$1], [$2])])])

AC_ARG_VAR([OCTAVE], [the Octave that runs the tests])
AC_ARG_VAR([MKOCTFILE], [Octave's tool for linking MEX files])
AC_CHECK_PROGS([OCTAVE], [octave-cli octave])
AS_IF([test -z "$OCTAVE"], [MC_MISSING([GNU Octave], [octave])])
AC_CHECK_PROGS([MKOCTFILE], [mkoctfile])
AS_IF([test -n "$MKOCTFILE" && mc_octave_headers=$($MKOCTFILE -p OCTINCLUDEDIR)],
  [AC_SUBST([MEX_CPPFLAGS], ["-isystem $mc_octave_headers"])],
  [MC_MISSING([mkoctfile and mex.h], [octave-dev])])

AC_SEARCH_LIBS([sqrt], [m])
AC_SEARCH_LIBS([dlsym], [dl])
MC_NEED([POSIX threads], [libc6-dev], [pthread.h], [pthread_create], [pthread])
MC_NEED([OpenBLAS], [libopenblas-dev], [cblas.h], [openblas_set_num_threads], [openblas])
AC_SEARCH_LIBS([dpotrf_], [lapack], [], [MC_MISSING([LAPACK], [liblapack-dev])])
MC_NEED([GLPK], [libglpk-dev], [glpk.h], [glp_simplex], [glpk])

dnl Most systems keep SuiteSparse's headers in a folder of their own.
AC_MSG_CHECKING([for the folder of cholmod.h])
mc_plain_flags=$CPPFLAGS
for mc_folder in "" /usr/include/suitesparse /usr/local/include/suitesparse \
    /opt/homebrew/include/suitesparse "$CONDA_PREFIX/include/suitesparse"; do
  CPPFLAGS="$mc_plain_flags${mc_folder:+ -isystem $mc_folder}"
  AC_PREPROC_IFELSE([AC_LANG_SOURCE([[#include <cholmod.h>]])], [break])
  CPPFLAGS=$mc_plain_flags
  mc_folder=none
done
AC_MSG_RESULT([${mc_folder:-the default path}])
AC_SEARCH_LIBS([SuiteSparse_version], [suitesparseconfig])
AC_SEARCH_LIBS([amd_l_order], [amd])
MC_NEED([SuiteSparse CHOLMOD], [libsuitesparse-dev], [cholmod.h], [cholmod_l_start], [cholmod])

dnl With two installations, the header may be of one and the library of the other, which crashes.
AS_IF([test -z "$mc_missing"], [
  AC_MSG_CHECKING([that cholmod.h belongs to the library])
  AC_RUN_IFELSE(
    [AC_LANG_PROGRAM([[#include <cholmod.h>]], [[int version[3]; return cholmod_l_version(version) != CHOLMOD_VERSION;]])],
    [AC_MSG_RESULT([yes])],
    [AC_MSG_ERROR([cholmod.h and the CHOLMOD library are of different versions, or the library cannot be loaded.
Name one installation: CPPFLAGS=-IFOLDER/include/suitesparse LDFLAGS="-LFOLDER/lib -Wl,-rpath,FOLDER/lib"])],
    [AC_MSG_RESULT([not checked when cross-compiling])])])

AC_CHECK_LIB([cmocka], [_cmocka_run_group_tests], [:],
  [AC_MSG_WARN([cmocka (Debian: libcmocka-dev) is missing; only the C unit tests need it])])

AS_IF([test -n "$mc_missing"], [AC_MSG_ERROR([these are missing:$mc_missing])])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
