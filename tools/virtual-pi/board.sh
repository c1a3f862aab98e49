# Sourced by check: builds and boots QEMU's raspi3b with Debian's arm64 kernel and no network.
# Packages are unpacked into the cache, not installed.
work=$(realpath -m "${VIRTUAL_PI_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcdkit/virtual-pi-1}")
host_environment=(
  "LD_LIBRARY_PATH=$work/host/usr/lib/x86_64-linux-gnu:$work/host/lib/x86_64-linux-gnu"
  "PATH=$work/host/usr/bin:$work/host/bin:$PATH"
)

fail() {
  echo "virtual-pi: FAILED: $*" >&2
  exit 1
}

host_tool() { env "${host_environment[@]}" "$@"; }

# Runs an apt program with private state, so the system's lists and architectures are untouched.
private_apt() {
  local tool=$1 arch=$2 state=$work/apt-$2 status=/dev/null
  shift 2
  [ "$arch" = arm64 ] || status=/var/lib/dpkg/status
  mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
  "$tool" -qq -o APT::Architecture="$arch" -o APT::Architectures="$arch" \
    -o Dir::State::Lists="$state/lists" -o Dir::State::status="$status" \
    -o Dir::State::extended_states="$state/extended" -o Dir::Cache="$state/cache" \
    -o Dir::Log="$state" -o Debug::NoLocking=1 -o APT::Sandbox::User="$(id -un)" "$@"
}

unpack_with_dependencies() {
  local arch=$1 target=$2 deb
  shift 2
  private_apt apt-get "$arch" update
  private_apt apt-get "$arch" install -y --download-only --no-install-recommends "$@" >/dev/null
  mkdir -p "$target"
  for deb in "$work/apt-$arch"/cache/archives/*.deb; do
    [ ! -e "$deb" ] || dpkg -x "$deb" "$target"
  done
}

pack() { (cd "$1" && find . | host_tool cpio --quiet -o -H newc -R 0:0); }

dt() { host_tool fdtput "$work/board.dtb" "$@"; }

# QEMU 7.2 has no Broadcom I2C controller, so the kernel bit-bangs a bus on pins off the header.
add_i2c_bus() {
  local number=$1 sda=$2 scl=$3 node=/i2c-rig-$1 gpio flag
  shift 3
  gpio=$(host_tool fdtget "$work/board.dtb" /soc/gpio@7e200000 phandle)
  dt -c "$node"
  dt -t s "$node" compatible i2c-gpio
  dt -t u "$node" sda-gpios "$gpio" "$sda" 0
  dt -t u "$node" scl-gpios "$gpio" "$scl" 0
  dt -t u "$node" i2c-gpio,delay-us 1
  for flag in i2c-gpio,scl-output-only i2c-gpio,scl-open-drain "$@"; do dt "$node" "$flag"; done
  dt -t s /aliases "i2c$number" "$node"
}

set_up() {
  local root=$work/root kernel node
  rm -rf "$root" "$work/kernel" "$work/base.cpio"
  unpack_with_dependencies amd64 "$work/host" qemu-system-arm cpio device-tree-compiler
  unpack_with_dependencies arm64 "$root" openjdk-17-jre-headless busybox-static

  kernel=$(private_apt apt-cache arm64 depends linux-image-arm64 | awk '/Depends:/ {print $2}')
  mkdir "$work/kernel"
  (cd "$work/kernel" && private_apt apt-get arm64 download "$kernel" &&
    dpkg --fsys-tarfile ./*.deb | tar -x --wildcards '*/vmlinuz-*' '*/bcm2837-rpi-3-b.dtb' \
      '*/i2c-dev.ko' '*/i2c-gpio.ko' '*/i2c-algo-bit.ko')
  cp "$work"/kernel/boot/vmlinuz-* "$work/vmlinuz"
  find "$work/kernel" -name '*.dtb' -exec cp {} "$work/board.dtb" \;
  mkdir -p "$root"/{modules,proc,sys,dev,tmp,applets}
  find "$work/kernel" -name '*.ko' -exec cp {} "$root/modules" \;

  dt -r /soc/serial@7e201000/bluetooth # would take the console's UART
  for node in watchdog@7e100000 usb@7e980000 serial@7e215040; do
    dt -t s "/soc/$node" status disabled
  done
  add_i2c_bus 1 44 45                         # SDA reads low: every address acknowledges
  add_i2c_bus 3 46 47 i2c-gpio,sda-open-drain # SDA reads back as written: nothing acknowledges

  rm -rf "$root"/usr/share/{doc,man,locale,perl*} "$root"/usr/lib/*/{gconv,perl*}
  printf 'root:x:0:0::/:/applets/sh\npi:x:1000:1000::/tmp:/applets/sh\nnobody:x:1001:1001::/tmp:/applets/sh\n' >"$root/etc/passwd"
  printf 'root:x:0:\npi:x:1000:\nnobody:x:1001:\n' >"$root/etc/group"
  pack "$root" >"$work/base.tmp"
  mv "$work/base.tmp" "$work/base.cpio"
}

set_up_once() {
  mkdir -p "$work"
  {
    flock 9
    if [ ! -f "$work/base.cpio" ]; then
      grep -qs '^VERSION_CODENAME=bookworm' /etc/os-release && [ "$(uname -m)" = x86_64 ] ||
        fail "this needs Debian 12 on amd64."
      echo "virtual-pi: setting up in $work (140 MB to download, 800 MB on disk)"
      set_up
    fi
  } 9>"$work/lock"
}

# boot OVERLAY LOG: runs OVERLAY/init as process 1, until it prints the end marker.
boot() {
  local overlay=$1 log=$2
  initrd=$(mktemp "$work/initrd.XXXXXX")
  qemu=
  trap 'rm -f "$initrd"; [ -z "$qemu" ] || kill "$qemu" 2>/dev/null || true' EXIT
  chmod -R a+rX "$overlay"
  { cat "$work/base.cpio"; pack "$overlay"; } >"$initrd"

  env "${host_environment[@]}" timeout "${VIRTUAL_PI_TIMEOUT:-900}" qemu-system-aarch64 \
    -M raspi3b -nic none -display none -monitor none -no-reboot -serial "file:$log" \
    -kernel "$work/vmlinuz" -dtb "$work/board.dtb" -initrd "$initrd" \
    -append "console=ttyAMA0 earlycon=pl011,0x3f201000 quiet cma=0 panic=-1 cryptomgr.notests" \
    </dev/null 2>"$log.qemu" &
  qemu=$!
  # Without its watchdog driver the board cannot power off.
  while kill -0 "$qemu" 2>/dev/null && ! grep -qs '^@@DONE' "$log"; do sleep 0.5; done
  kill "$qemu" 2>/dev/null || true
  wait "$qemu" || true
  qemu=
  grep -qs '^@@DONE' "$log" ||
    fail "the guest did not finish. Its last words:"$'\n'"$(tail -n 20 "$log" "$log.qemu")"
}
