AC_PREREQ([2.69])
AC_INIT([splinetutor], [0.1.0])
AC_CONFIG_SRCDIR([src/methods/table.c])
AC_CONFIG_AUX_DIR([build-aux])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
AC_PROG_LN_S
AC_SEARCH_LIBS([cos], [m])

PKG_PROG_PKG_CONFIG
PKG_CHECK_MODULES([LIBRARIES], [gmp mpfr jansson md4c ncursesw cairo pangocairo libpng])
PKG_CHECK_MODULES([CHECK], [check], [have_check=yes], [have_check=no])
AM_CONDITIONAL([HAVE_CHECK], [test "$have_check" = yes])

# Warnings in the libraries' own headers are not ours to mend.
LIBRARIES_CFLAGS=`echo " $LIBRARIES_CFLAGS" | sed 's/ -I/ -isystem /g'`

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
