#!/bin/sh
# The guest's only process: it plays each scene and sends /out to the second serial port.
# It judges nothing; test_gpio_sim.py does.
set -eu
/bin/busybox --install -s /bin
export PATH=/bin HOME=/tmp LCDQC_DB=/tmp/station.db G_DEBUG=fatal-warnings
mount -t devtmpfs none /dev
mount -t proc none /proc
mount -t sysfs none /sys
mount -t configfs none /sys/kernel/config
mount -t debugfs none /sys/kernel/debug
mount -t tracefs none /sys/kernel/tracing
tracing=/sys/kernel/tracing
chips=/sys/kernel/config/gpio-sim
last_line=31
presence_line=16

add_chip() {
    mkdir -p "$chips/$1/bank"
    echo "$1" >"$chips/$1/bank/label"
    echo $((last_line + 1)) >"$chips/$1/bank/num_lines"
}

# Every line starts pulled up, so a pull-down afterwards is the work of lcdqc.
begin() {
    scene=/out/$1
    mkdir "$scene"
    for line in $(seq 0 $last_line); do echo pull-up >"$lines/sim_gpio$line/pull"; done
    echo >$tracing/trace
}

snapshot() {
    cat /sys/kernel/debug/gpio >"$scene/$1.held"
    for line in $(seq 0 $last_line); do cat "$lines/sim_gpio$line/pull"; done >"$scene/$1.pulls"
}

# Usage: start BENCH INPUT
start() {
    lcdqc test --bench "/benches/$1.yaml" --lot L1 --serial "${scene##*/}" --json \
        <"$2" >"$scene/stdout" 2>"$scene/stderr" &
    pid=$!
}

finish() {
    code=0
    wait "$pid" || code=$?
    echo $code >"$scene/code"
    cat $tracing/trace >"$scene/trace"
    snapshot after
}

# Usage: play SCENE BENCH INPUT
play() {
    begin "$1"
    start "$2" "$3"
    finish
}

start_and_reach_question() {
    begin "$1"
    start 8-bit /tmp/silence
    until grep -qs 'Does the glass match' "$scene/stderr"; do
        kill -0 "$pid"
        sleep 0.2
    done
    snapshot during
}

# The chip with the bench on it is not the first, so only its label can find it.
add_chip hogged
mkdir -p $chips/hogged/bank/line23/hog
echo spi0 >$chips/hogged/bank/line23/hog/name
echo output-high >$chips/hogged/bank/line23/hog/direction
echo 1 >$chips/hogged/live
add_chip bench
echo 1 >$chips/bench/live
lines=/sys/devices/platform/$(cat $chips/bench/dev_name)/$(cat $chips/bench/bank/chip_name)

echo 16384 >$tracing/buffer_size_kb
echo nocontext-info >$tracing/trace_options
echo 1 >$tracing/events/gpio/enable
yes | head -n 50 >/tmp/yes
mkfifo /tmp/silence
exec 3<>/tmp/silence
lcdqc lot open L1 --part PC2004LRU-AWT-H-Q --size 1000 --supplier Supplier --bench /benches/8-bit.yaml

play 8-bit 8-bit /tmp/yes
play 4-bit 4-bit /tmp/yes
play readback readback /dev/null
play hogged hogged /dev/null

begin empty
echo pull-down >"$lines/sim_gpio$presence_line/pull"
start 8-bit /tmp/yes
finish

for signal in TERM INT; do
    start_and_reach_question $signal
    kill -$signal "$pid"
    finish
done

# Another bench file has another lock, which leaves the kernel to keep the two apart.
start_and_reach_question first
first=$pid
play second 4-bit /dev/null
kill -KILL "$first"
wait "$first" || true
play after-kill 4-bit /tmp/yes

stty -F /dev/ttyS1 raw
tar -czf - -C /out . >/dev/ttyS1
# Changing a setting waits until the port has sent everything.
stty -F /dev/ttyS1 sane
reboot -f
