/* Strict JSON, for text from the network. JSON-GLib alone takes comments and single quotes, cuts a
 * string short at \u0000, keeps the last of two members and recurses without bound. */
#pragma once

#include <json-glib/json-glib.h>

#include "criteria/error.h"

#define QC_JSON_MAX_DEPTH 8

/* @text may hold any bytes. Whatever is not one JSON value in UTF-8 is an input error. */
JsonNode *qc_json_parse_strictly(const char *text, gsize length, GError **error);
