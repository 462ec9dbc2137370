/* Where the server listens, and who may connect. Addresses are numeric, so that neither depends on
 * a name server. */
#pragma once

#include "criteria/error.h"

#define QC_UNIX_PREFIX "unix:"

/* HOST:PORT, [IPV6]:PORT, a PORT alone for loopback, or unix:PATH. */
GSocketAddress *qc_endpoint_parse(const char *text, GError **error);
/* In the form that qc_endpoint_parse() reads. The caller frees it. */
char *qc_endpoint_to_text(GSocketAddress *address);
/* A loopback address or a Unix socket. */
gboolean qc_endpoint_is_local(GSocketAddress *address);

/* An address, or a network such as 192.0.2.0/24. */
GInetAddressMask *qc_peer_parse(const char *text, GError **error);
/* An empty list of @allowed peers (GInetAddressMask) admits loopback only; any other admits just
 * what it names. A Unix socket is guarded by its file's permissions instead. */
gboolean qc_peer_is_allowed(GSocketAddress *peer, const GPtrArray *allowed);
