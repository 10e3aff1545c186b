# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCDs with an HD44780-family controller

maintainers:
  - The auxlcd project <auxlcd@auxlcd.invalid>

description:
  A text display whose 4-bit or 8-bit parallel bus is wired to GPIO lines,
  directly or through an expander. This binding is a superset of the one that
  Linux has under the same name.

properties:
  compatible:
    oneOf:
      - const: hit,hd44780
      - minItems: 1
        items:
          - enum:
              - display-elektronik,dem16102
              - display-elektronik,dem16210
              - display-elektronik,dem16221
              - display-elektronik,dem16226
              - hit,hd44780u
              - novatek,nt7603
              - samsung,s6a0069
              - sitronix,st7066u
              - sunplus,splc780d1
              - sunplus,splc783a1
          - const: hit,hd44780

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  rs-gpios:
    description: Register select.
    maxItems: 1

  enable-gpios:
    minItems: 1
    items:
      - description: E, of the only controller or the one for rows 0 and 1
      - description: E of the controller for rows 2 and 3

  rw-gpios:
    description: R/W, unless it is tied to ground.
    maxItems: 1

  bus-readable:
    description:
      The data lines can take the panel's supply voltage, so the panel may be
      read. Without this, R/W stays low.
    type: boolean

  backlight-gpios:
    description: Switches the backlight on.
    maxItems: 1

  display-width-chars:
    description: Cells in a row; at most 40 if there are several rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  display-height-chars:
    description: Rows of cells.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      Addresses set aside for each row. On a single controller, rows 2 and 3
      begin this far after rows 0 and 1, and it defaults to the width.
      Otherwise it defaults to 40, or the width if that is more.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  split-line:
    description: The only row is wired as two halves, at 0x00 and at 0x40.
    type: boolean

  character-rom:
    description:
      The controller's character set, which cannot be read over the bus. A00
      is the Japanese one, and A02 the European one. The modules have A00.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02]

  pwms:
    minItems: 1
    maxItems: 2

  pwm-names:
    description: The backlight's dimmer; V0, through an RC filter.
    minItems: 1
    maxItems: 2
    items:
      enum: [backlight, contrast]

  io-channels:
    description: A DAC or digital potentiometer whose output is V0.
    maxItems: 1

  io-channel-names:
    const: contrast

  contrast-max-raw:
    description:
      The raw value of the IIO channel for the highest V0. Needed only if the
      channel tells neither its range, its bits nor its step in volts.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 0x7fffffff

  default-brightness:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Backlight level at start.
    maximum: 255
    default: 255

  default-contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Contrast at start. The default is 0.5 V from a 3.3 V source.
    maximum: 255
    default: 216

  command-delay-us:
    description:
      Wait after each byte, for a clone that is slower than its datasheet. No
      delay property can make a wait shorter than the named chip needs.
    maximum: 10000

  clear-delay-us:
    description:
      Wait after clear and home. It defaults to the chip's, stretched as much
      as command-delay-us is.
    maximum: 500000

  power-on-delay-ms:
    description: Wait before the first instruction.
    maximum: 5000
    default: 40

  refresh-interval-ms:
    description:
      How often the panel's state is restored, in case noise has upset it; 0 is
      never. The default is 0 for a plain hit,hd44780, and otherwise 10000.
    maximum: 86400000

  vdd-supply:
    description: The module's logic supply.

  label:
    description: A name to tell the display from others.

required:
  - compatible
  - data-gpios
  - rs-gpios
  - enable-gpios

dependencies:
  bus-readable: [rw-gpios]
  pwms: [pwm-names]
  io-channels: [io-channel-names]

allOf:
  - if:
      not:
        properties:
          compatible:
            contains:
              pattern: "^display-elektronik,"
    then:
      required:
        - display-width-chars
        - display-height-chars

  - if:
      required:
        - split-line
    then:
      properties:
        display-height-chars:
          const: 1

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    auxdisplay {
        compatible = "display-elektronik,dem16226";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 16 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        pwms = <&pwm 0 1000000 0>, <&pwm 1 50000 0>;
        pwm-names = "backlight", "contrast";
        label = "front";
    };
