# What ./capwright and ./check share. Both set $root to the checkout and then source this file.
# shellcheck shell=sh disable=SC2154,SC2034

products=$root/releng/org.capwright.product/target/products
stamp=$products/sources.cksum

# A checksum of the names and contents of all that goes into the product.
sources_checksum() (
  cd "$root" || exit
  find pom.xml .mvn bundles features releng targetplatform samples docs README.md \
    \( -name target -o -name test -o -name '*.tests' -o -name pom.tycho -o -name __pycache__ \
    -o -name '.*' ! -name .mvn \) -prune -o -type f -exec cksum {} + | LC_ALL=C sort | cksum
)

# Waits until no other build of this checkout runs. The lock lasts while descriptor 9 is open.
lock_checkout() {
  exec 9<"$root/mvnw"
  if command -v flock >/dev/null; then flock 9; fi
}
