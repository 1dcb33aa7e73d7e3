# Within this repository the package is no dependency, so run `selvedge install-providers` first.
name: shop
main: pulumi.ts
runtime:
  name: nodejs
  options: { typescript: false, nodeargs: --import tsx }
