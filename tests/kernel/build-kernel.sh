#!/bin/sh
# Usage: build-kernel.sh FOLDER   Leaves FOLDER/bzImage, and does nothing if that is up to date.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
archive=/usr/src/linux-source-6.1.tar.xz
wanted=$here/kernel.config

mkdir -p "$1"
cd "$1"
source_stamp=$(stat -c '%s %Y' "$archive")

if [ "$(cat source.stamp 2>/dev/null)" != "$source_stamp" ]; then
    echo "Unpacking $archive"
    rm -rf linux-source-6.1 bzImage
    # The parts left out are a third of the tree, and no x86 tinyconfig reads them.
    tar -xf "$archive" --exclude='*/Documentation/devicetree' --exclude='*/boot/dts' \
        --exclude='*/drivers/gpu/drm/amd/include/asic_reg'
    echo "$source_stamp" >source.stamp
fi
if [ -f bzImage ] && cmp -s "$wanted" built.config; then
    exit 0
fi

echo "Building the guest's kernel, which takes some minutes; the log is $PWD/kernel.log"
(
    cd linux-source-6.1
    make tinyconfig
    scripts/kconfig/merge_config.sh -m .config "$wanted"
    make olddefconfig
) >kernel.log 2>&1

# Kconfig drops an option whose dependencies are unmet without a word.
if dropped=$(grep '^CONFIG_' "$wanted" | grep -vxFf linux-source-6.1/.config); then
    printf '%s: Kconfig dropped these; add what they depend on:\n%s\n' "$wanted" "$dropped" >&2
    exit 2
fi
if ! make -C linux-source-6.1 -j"${JOBS:-$(nproc)}" bzImage >>kernel.log 2>&1; then
    tail -n 20 kernel.log >&2
    exit 2
fi
cp linux-source-6.1/arch/x86/boot/bzImage bzImage
cp "$wanted" built.config
