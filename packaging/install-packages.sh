#!/bin/sh
# Usage: install-packages.sh LIST...   Installs what is missing of packaging/packages-LIST.txt.
set -eu
here=$(dirname "$0")

if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian: install the libraries named in $here/packages-*.txt yourself." >&2
    exit 0
fi

missing=""
for list in "$@"; do
    while read -r package; do
        case $package in '' | '#'*) continue ;; esac
        dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
            missing="$missing $package"
    done <"$here/packages-$list.txt"
done
[ -n "$missing" ] || exit 0

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

echo "Installing from Debian:$missing"
if [ "$(id -u)" -ne 0 ] && ! command -v sudo >/dev/null; then
    echo "That needs root, and there is no sudo. As root, run: apt-get install$missing" >&2
    exit 2
fi
as_root apt-get update -qq
# shellcheck disable=SC2086 # one word a package
as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
