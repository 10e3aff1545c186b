# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/i2c/auxlcd,keys.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The keys on a character LCD's board

maintainers:
  - The auxlcd project <auxlcd@auxlcd.invalid>

description:
  Keys that share a port expander with a display. The display's node names this
  one in keys, and its board gives the pins and key codes. The node gives the
  input device a path that does not depend on the bus's number.

properties:
  compatible:
    const: auxlcd,keys

required:
  - compatible

additionalProperties: false
