/* Enums are spelled by NULL-terminated tables of names, indexed by value. */
#pragma once

#include "criteria/error.h"

/* The index of @text in @names, ignoring ASCII case, or -1. */
int qc_names_find(const char *const *names, const char *text);

/* As qc_names_find(), but -1 comes with an input error that names @what and lists the choices. */
int qc_names_parse(const char *const *names, const char *what, const char *text, GError **error);
