/* Reads the members of a JSON object into a struct, by a table. Every failure is an input error. */
#pragma once

#include <json-glib/json-glib.h>

#include "criteria/error.h"

typedef gboolean (*QcMemberReader)(JsonNode *node, gpointer field, GError **error);

typedef struct {
    const char *name;
    QcMemberReader read; /* NULL for a member that is read elsewhere */
    glong offset;
    guint optional_in; /* a bit for each kind of object */
    guint required_in;
} QcMember;

/* @members ends with a row whose name is NULL. A member that is null counts as not given, and one
 * that has no row for @kind is refused. */
gboolean qc_members_read(JsonNode *node, const QcMember *members, guint kind, gpointer target,
                         GError **error);

gboolean qc_member_read_text(JsonNode *node, gpointer field, GError **error);   /* char * */
gboolean qc_member_read_texts(JsonNode *node, gpointer field, GError **error);  /* GStrv */
gboolean qc_member_read_remark(JsonNode *node, gpointer field, GError **error); /* char *, clean */
gboolean qc_member_read_count(JsonNode *node, gpointer field, GError **error);  /* int, from 1 */
gboolean qc_member_read_number(JsonNode *node, gpointer field, GError **error); /* double */
gboolean qc_member_read_flag(JsonNode *node, gpointer field, GError **error);   /* gboolean */
/* The index in @names, or -1. */
int qc_member_read_choice(JsonNode *node, const char *const *names, GError **error);
