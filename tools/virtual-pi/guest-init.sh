#!/bin/busybox sh
# Process 1 of the guest: starts kernel tracing, runs the scenarios, prints the trace.
/bin/busybox --install -s /applets
export PATH=/applets
mount -t proc proc /proc
mount -t sysfs sysfs /sys
mount -t devtmpfs dev /dev
mount -t tracefs tracefs /sys/kernel/tracing
chmod 755 /
chmod 1777 /tmp
for module in i2c-algo-bit i2c-gpio i2c-dev; do insmod /modules/$module.ko; done
# Stands in for the gpio and i2c groups of Raspberry Pi OS.
chgrp pi /dev/gpiochip* /dev/i2c-*
chmod 660 /dev/gpiochip* /dev/i2c-*

for chip in /sys/class/gpio/gpiochip*; do
  [ "$(cat "$chip/label")" = pinctrl-bcm2835 ] && base=$(cat "$chip/base")
done
cd /sys/kernel/tracing || exit
echo 8192 >buffer_size_kb
echo mono >trace_clock
echo 0 >options/irq-info
echo "gpio >= $base && gpio < $((base + 28))" >events/gpio/filter # header pins only
echo 1 >events/gpio/enable
echo 1 >events/i2c/enable
chmod 755 .
chmod 222 trace_marker
cd /tmp || exit

. /app/scenarios.sh

echo "@@TRACE lost=$(cat /sys/kernel/tracing/per_cpu/cpu*/stats | awk '/^overrun/ {n += $2} END {print n}')"
# One event a line: seconds, event, details. GPIO numbers become BCM numbers.
grep -v '^#' /sys/kernel/tracing/trace | sed 's/^.*\[00[0-9]\] *//; s/: / /; s/: / /' |
  awk -v base="$base" '$2 ~ /^gpio_/ {$3 -= base} {print}'
echo "@@DONE"
sleep 3600
