# Sourced by the guest's init. Each scenario marks its start in the kernel's trace, and frames its
# output with @@BEGIN and @@END. Verdict.java says what each must have done.
# A JVM takes long to start here, so most scenarios share one: see Guest.java.
java="/usr/lib/jvm/java-17-openjdk-arm64/bin/java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xmx200m"
lcd="exec $java -jar /app/lcd.jar"
guest="exec $java -cp /app/lcd.jar:/app/classes dev.lcdkit.examples.virtualpi.Guest"

begin() {
  echo "$1" >/sys/kernel/tracing/trace_marker
  echo "@@BEGIN $1 uptime=$(cut -d' ' -f1 /proc/uptime)"
}

scenario() {
  begin "$1"
  su pi -c "$lcd $2"
  echo "@@END $?"
}

# First, while the trace is short: RS going high shows that the text is on its way.
begin sigterm
mkfifo /tmp/input
su pi -c "$lcd print - --config /app/4bit.properties --set on-close=off" </tmp/input &
printer=$!
exec 3>/tmp/input
printf Bye >&3
until grep -q "gpio_value: *$((base + 25)) set 1" /sys/kernel/tracing/trace; do
  kill -0 $printer || break
  sleep 1
done
kill -TERM $printer
wait $printer
echo "@@END $?"
exec 3>&-

begin sigterm-program
su pi -c "$guest sigterm-program"
echo "@@END $?"

scenario 4bit "print --config /app/4bit.properties 'Hello, Pi' 'four wires'"
scenario image "image --config /app/128x64.properties /app/picture.png"

# The kernel takes a pin and an I2C address, as an overlay would.
echo $((base + 4)) >/sys/class/gpio/export
echo dummy 0x26 >/sys/bus/i2c/devices/i2c-1/new_device
su pi -c "$guest with-rights"
su nobody -c "$guest without-rights"

# A Pi that Pi4J does not list: a Compute Module 5 Lite, by its name and its revision.
printf 'Raspberry Pi Compute Module 5 Lite Rev 1.0\0' >/tmp/model
printf 'Revision\t: c041a0\n' >/tmp/cpuinfo
mount --bind /tmp/model /sys/firmware/devicetree/base/model
mount --bind /tmp/cpuinfo /proc/cpuinfo
su pi -c "$guest unlisted-board"

printf 'Orange Pi Zero3\0' >/tmp/model
printf 'CPU implementer\t: 0x41\n' >/tmp/cpuinfo
su pi -c "$guest other-board"

# A container on a Pi 5 Rev 1.1: the firmware's folder is masked, and Pi4J lacks the revision.
mount -t tmpfs tmpfs /sys/firmware
printf 'Revision\t: d04171\nModel\t\t: Raspberry Pi 5 Model B Rev 1.1\n' >/tmp/cpuinfo
su pi -c "$guest container"
