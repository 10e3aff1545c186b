# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCDs and OLEDs with an HD44780-family controller

maintainers:
  - The auxlcd project <auxlcd@auxlcd.invalid>

description:
  A text display whose 4-bit or 8-bit parallel bus is wired to GPIO lines,
  directly or through an expander; or one on I2C or SPI, behind a port expander
  or with a controller that speaks that bus itself. A display on I2C is either a
  child of the bus, with reg, or a node elsewhere, with i2c-port. One on SPI is a
  child of the bus. This binding is a superset of the one that Linux has under
  the same name.

properties:
  compatible:
    oneOf:
      - enum:
          - hit,hd44780
          - piface,control-and-display
          - sitronix,st7032
          - sitronix,st7036
          - solomon,ssd1311
          - winstar,ws0010
          - wisechip,us2066
          - wuxi-icore,aip31068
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

  reg:
    description: The I2C address or SPI chip select of the expander or the controller.
    maxItems: 1

  spi-max-frequency: true
  spi-cpha: true
  spi-cpol: true

  i2c-port:
    description: The "auxlcd,i2c-port" node that has that address.
    $ref: /schemas/types.yaml#/definitions/phandle

  i2c-single-byte:
    description:
      Put only one byte for the port or the controller in each message, for a
      chip that loses the later ones. This is slower.
    type: boolean

  backpack:
    description:
      The board with the port expander, which gives the chip and its pin map.
      mcp23008 and rgb-plate (an MCP23017) are Adafruit's. The others have a
      PCF8574. An MCP230xx's own registers are read, but the panel is not
      unless bus-readable is set.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [pcf8574, lcm1602, mjkdz, lcdxio, joyit, mcp23008, rgb-plate]
    default: pcf8574

  keys:
    description:
      An "auxlcd,keys" node, for rgb-plate or a PiFace. Without it they are not
      polled.
    $ref: /schemas/types.yaml#/definitions/phandle

  data-pins:
    description:
      The PCF8574's pins for DB4 to DB7. A node gives a whole map, in which no
      pin has two uses, or none of it. The default is the backpack's map; that
      of pcf8574 has RS, R/W, E and the backlight on 0 to 3, and data on 4 to 7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  rs-pin:
    description: The PCF8574's pin for RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  enable-pin:
    description: The PCF8574's pin for E.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  rw-pin:
    description: The PCF8574's pin for R/W, unless that is tied to ground.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  backlight-pin:
    description: The PCF8574's pin that switches the backlight, if one does.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  backlight-active-low:
    description: The expander's backlight pin is low for on.
    type: boolean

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
    description: Lines that switch the backlight on, all together.
    minItems: 1
    maxItems: 8

  backlight-chip:
    description:
      The LED driver of a module on I2C, which is on the same bus. sn3193 drives
      three outputs at 10 mA, and sn3193-42ma one at 42 mA.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [pca9633, sn3193, sn3193-42ma, sgm31323, dfrobot-v2]

  backlight-address:
    description: The I2C address of backlight-chip.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0x08
    maximum: 0x77

  backlight-names:
    description:
      Names for the LEDs of the backlight's channels, which are red, green and
      blue on a colour module.
    minItems: 1
    maxItems: 3

  leds:
    description:
      Other drivers' LEDs that make up the backlight, such as its red, green
      and blue. They are dimmed together.
    $ref: /schemas/types.yaml#/definitions/phandle-array
    minItems: 1
    maxItems: 18
    items:
      maxItems: 1

  reset-gpios:
    description: The controller's reset pin, which is usually active low.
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
      is the Japanese one, and A02 the European one. The modules have A00. 0B is
      the ST7066U's Western one. On an OLED this selects the font; 0b needs an
      8-bit bus there.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, "0b", cyrillic, st7032, us2066-b]

  rotation:
    description: 180 if a US2066's glass is scanned from the opposite corner.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 180]

  sequential-segments:
    description:
      A US2066's glass is wired to the segment pins in sequence, not to odd and
      even ones in turn.
    type: boolean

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
    description:
      A DAC or digital potentiometer whose output is V0. A lower V0 is darker,
      so a contrast of 255 writes raw 0, and one of 0 the highest raw value.
    maxItems: 1

  io-channel-names:
    const: contrast

  contrast-max-raw:
    description:
      The raw value of the IIO channel for the highest V0. The default is from
      the range or the number of bits that the channel reports; or, if it
      reports only the voltage of a step, as many whole bits as fit in 3.4 V.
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
    description:
      Contrast at start. The default is 216, which is 0.5 V from a 3.3 V source,
      136 on an ST7032, and 144 on an ST7036. On a US2066 it is the brightness,
      and the default is 127.
    maximum: 255

  bus-delay-ns:
    description:
      How long a line of the GPIO bus may take to settle. It lengthens the
      set-up and hold times and the pulse of E. The driver always allows 1000,
      or 3000 if any of the lines is open-drain or open-source.
    maximum: 100000

  command-delay-us:
    description:
      Wait after each byte, for a clone that is slower than its datasheet. No
      delay property can make a wait shorter than the named chip needs.
    maximum: 10000

  clear-delay-us:
    description:
      Wait after clear and home; at least 3000, since real panels have taken
      2600. It defaults to the chip's, stretched as much as command-delay-us is.
    maximum: 500000

  power-on-delay-ms:
    description:
      Wait before the first instruction. The default is 40; 50 on an AiP31068,
      100 on a US2066 and 500 on a WS0010.
    maximum: 5000

  refresh-interval-ms:
    description:
      How often the panel's state is restored, in case noise has upset it; 0 is
      never. The default is 0 for a plain hit,hd44780, and otherwise 10000.
    maximum: 86400000

  refresh-resync:
    description:
      Let each refresh resynchronise a WS0010, which makes the display blink.
    type: boolean

  vdd-supply:
    description: The module's logic supply.

  supply-microvolt:
    description:
      An ST7032's or ST7036's supply voltage. Its booster is turned on only at 3.5 V
      or less, where the glass needs it; above that it would do damage.
    minimum: 2700000
    maximum: 5500000
    default: 5500000

  label:
    description: A name to tell the display from others.

required:
  - compatible

dependencies:
  backlight-chip: [backlight-address]
  backlight-address: [backlight-chip]
  data-pins: [rs-pin, enable-pin]
  rs-pin: [data-pins]
  enable-pin: [data-pins]
  rw-pin: [data-pins]
  backlight-pin: [data-pins]
  pwms: [pwm-names]
  io-channels: [io-channel-names]

allOf:
  - if:
      anyOf:
        - required: [reg]
        - required: [i2c-port]
    then:
      properties:
        data-gpios: false
        enable-gpios: false
        rw-gpios: false
      dependencies:
        rs-gpios: [spi-max-frequency]
    else:
      properties:
        i2c-single-byte: false
        backpack: false
        backlight-chip: false
        data-pins: false
        backlight-active-low: false
      required:
        - data-gpios
        - rs-gpios
        - enable-gpios
      dependencies:
        bus-readable: [rw-gpios]

  - if:
      required:
        - reg
    then:
      properties:
        i2c-port: false

  - if:
      required:
        - data-pins
    then:
      dependencies:
        bus-readable: [rw-pin]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - sitronix,st7032
              - sitronix,st7036
              - solomon,ssd1311
              - wisechip,us2066
              - wuxi-icore,aip31068
    then:
      properties:
        backpack: false
        data-pins: false
        backlight-active-low: false
        bus-readable: false
      anyOf:
        - required: [reg]
        - required: [i2c-port]

  - if:
      properties:
        compatible:
          contains:
            const: piface,control-and-display
    then:
      properties:
        backpack: false
        rs-gpios: false
      required:
        - reg
        - spi-max-frequency
    else:
      dependencies:
        keys: [backpack]
        spi-max-frequency: [reg, rs-gpios]

  - if:
      not:
        properties:
          compatible:
            contains:
              enum:
                - sitronix,st7032
                - sitronix,st7036
    then:
      properties:
        supply-microvolt: false

  - if:
      not:
        properties:
          compatible:
            contains:
              enum:
                - piface,control-and-display
                - sitronix,st7036
    then:
      properties:
        spi-max-frequency: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - solomon,ssd1311
              - wisechip,us2066
    then:
      properties:
        character-rom:
          enum: [us2066-b, st7032]
    else:
      properties:
        rotation: false
        sequential-segments: false

  - if:
      properties:
        compatible:
          contains:
            const: winstar,ws0010
    then:
      properties:
        character-rom:
          enum: [a00, cyrillic, "0b"]
    else:
      properties:
        refresh-resync: false

  - if:
      not:
        properties:
          compatible:
            contains:
              pattern: "^(display-elektronik|piface),"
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
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        backpack: lcd@20 {
            compatible = "auxlcd,i2c-port";
            reg = <0x20>;
        };

        display@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            character-rom = "st7032";
            display-width-chars = <8>;
            display-height-chars = <2>;
            supply-microvolt = <3300000>;
        };
    };

    auxdisplay {
        compatible = "hit,hd44780u";
        i2c-port = <&backpack>;
        display-width-chars = <20>;
        display-height-chars = <4>;
        data-pins = <0 1 2 3>;
        enable-pin = <4>;
        rw-pin = <5>;
        rs-pin = <6>;
        backlight-pin = <7>;
        backlight-active-low;
    };
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "sitronix,st7036";
            reg = <0>;
            spi-max-frequency = <1000000>;
            rs-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            display-width-chars = <16>;
            display-height-chars = <3>;
            supply-microvolt = <3300000>;
        };

        display@1 {
            compatible = "piface,control-and-display";
            reg = <1>;
            spi-max-frequency = <4000000>;
        };
    };
