# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/i2c/auxlcd,i2c-port.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The I2C address of a character LCD

maintainers:
  - The auxlcd project <auxlcd@auxlcd.invalid>

description:
  The address of a port expander, or of a controller that speaks I2C itself,
  for a display whose own node is elsewhere in the tree. That node names this
  one in i2c-port, and has all the other properties; see hit,hd44780.yaml, which
  has an example. A port serves one display.

properties:
  compatible:
    const: auxlcd,i2c-port

  reg:
    maxItems: 1

required:
  - compatible
  - reg

additionalProperties: false
