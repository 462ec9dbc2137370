#!/bin/sh
# Usage: run.sh [PYTEST-OPTION...]   Tests the built lcdqc on a real kernel; see docs/kernel-test.md.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
root=$here/../..
export LCDQC_BUILD="${LCDQC_BUILD:-$root/build}"
export LCDQC_KERNEL="${LCDQC_KERNEL:-$LCDQC_BUILD/kernel}"

if [ "$(uname -m)" != x86_64 ]; then
    echo "The guest runs this computer's own lcdqc on an x86-64 kernel; use an x86-64 computer." >&2
    exit 2
fi
if [ ! -x "$LCDQC_BUILD/lcdqc" ]; then
    echo "$LCDQC_BUILD/lcdqc is not built; build it first, or set LCDQC_BUILD." >&2
    exit 2
fi
"$root/packaging/install-packages.sh" test kernel-test
"$here/build-kernel.sh" "$LCDQC_KERNEL"
exec /usr/bin/python3 -B -m pytest -v -p no:cacheprovider "$here" "$@"
