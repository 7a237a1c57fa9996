# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/vinka,vk1628.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Vinka VK16xx LED display and key scan controllers

maintainers:
  - The vk16xx project <vk16xx@example.org>

description: |
  These chips multiplex a matrix of LEDs, and most also scan a matrix of keys.
  The host reaches them through a clock and a bidirectional data line, and on
  the three-wire chips a strobe. Nodes that name the same clock and data lines
  share them, each with a strobe of its own. Two-wire chips share only a clock.

  The lines are GPIOs, or else those of the node's parent. A three-wire chip may
  be on an SPI controller, where mode 3 and the lowest bit first are implied. A
  two-wire chip that has a ninth clock may be on an I2C adapter.

  An LED is named by the pair <grid segment>. Both count from 0, so the LED
  between the pins GRID1 and SEG2 is <0 1>. No LED may be named twice.

  The digits are described in one of three ways: by vinka,board, by vinka,layout
  and vinka,digits, or by the digits node.

properties:
  compatible:
    oneOf:
      - enum:
          - fdhisi,fd620
          - fdhisi,fd628
          - fdhisi,fd650
          - fdhisi,fd655
          - fdhisi,fd6551
          - princeton,pt6961
          - princeton,pt6964
          - titanmec,tm1616
          - titanmec,tm1618
          - titanmec,tm1620
          - titanmec,tm1620b
          - titanmec,tm1623
          - titanmec,tm1624
          - titanmec,tm1628
          - titanmec,tm1629
          - titanmec,tm1629a
          - titanmec,tm1629c
          - titanmec,tm1629d
          - titanmec,tm1630
          - titanmec,tm1636
          - titanmec,tm1637
          - titanmec,tm1638
          - titanmec,tm1639
          - titanmec,tm1640
          - titanmec,tm1640b
          - titanmec,tm1650
          - titanmec,tm1651
          - titanmec,tm1668
          - vinka,vk1616
          - vinka,vk1618
          - vinka,vk1620
          - vinka,vk1624
          - vinka,vk1628
          - vinka,vk1628a
          - vinka,vk1629
          - vinka,vk1629d
          - vinka,vk1640
          - vinka,vk1668
          - vinka,vk1q68d
          - vinka,vk1s68c
          - wch,ch455
          - winrise,hbs658
          - wxicore,aip1618
          - wxicore,aip1628
          - wxicore,aip1640
          - wxicore,aip650
      - items:
          - const: wxicore,aip1618
          - const: titanmec,tm1618
      - items:
          - enum:
              - fdhisi,fd628
              - princeton,pt6964
              - wxicore,aip1628
          - const: titanmec,tm1628
      - items:
          - enum:
              - fdhisi,fd650
              - wxicore,aip650
          - const: titanmec,tm1650

  reg:
    description:
      On SPI, the chip select. On I2C, 0x24 by custom, although the chips have no
      address. The 650 family and the ch455 occupy 0x24 to 0x27 and 0x34 to 0x37,
      the fd655 and fd6551 also 0x33, and the others the whole bus.
    maxItems: 1

  spi-3wire:
    description:
      The controller reads on MOSI. It is implied where the controller has that
      mode and the chip has no DOUT pin.

  spi-cpha: true
  spi-cpol: true
  spi-cs-high: true
  spi-cs-hold-delay-ns: true
  spi-cs-inactive-delay-ns: true
  spi-cs-setup-delay-ns: true
  spi-lsb-first: true
  spi-max-frequency: true

  stb-gpios:
    description: The STB pin, which is active low.
    maxItems: 1

  clk-gpios:
    description: The CLK pin.
    maxItems: 1

  dio-gpios:
    description:
      The DIO pin, or DIN if there is a dout-gpios. The chip's output is open
      drain, so reading keys needs a pull-up.
    maxItems: 1

  dout-gpios:
    description: The DOUT pin, unless the board ties it to DIN. It needs a pull-up.
    maxItems: 1

  clock-frequency:
    description:
      The highest rate of CLK that the wiring can carry. On I2C the adapter alone
      sets the rate. The default is 1000000 for a chip with an STB pin, and 80000
      for a two-wire chip.
    minimum: 1000
    maximum: 1000000

  label:
    description:
      Name of the display, of 1 to 32 bytes, with no slash, control character or
      leading dot.
    pattern: '^[^./\x00-\x1f\x7f][^/\x00-\x1f\x7f]{0,31}$'

  max-brightness:
    description:
      The highest brightness level that may be used. The fd655 has 3 levels.
    minimum: 1
    maximum: 8
    default: 8

  default-brightness:
    description:
      The level at the start, or 0 for off. It must not exceed max-brightness,
      which also limits the default.
    minimum: 0
    maximum: 8
    default: 4

  retain-state-shutdown: true

  linux,keymap:
    description:
      The column is the KS pin, with KS1 as 0. The row is the K pin, with K0 as
      0 on the 1629 family and the 1639, and K1 as 0 on all others. On the 650
      family and the ch455, the column is the KI pin and the row the DIG pin.
    minItems: 1
    maxItems: 32

  poll-interval:
    minimum: 1
    maximum: 1000
    default: 20

  autorepeat: true

  rotation:
    description:
      The degrees, counter-clockwise, by which the panel is mounted turned. Only a
      square dot matrix can have 90 or 270.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 90, 180, 270]
    default: 0

  vinka,align:
    description: The place of text that has fewer cells than there are digits.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [left, right]
    default: left

  vinka,scroll-mode:
    description: |
      How text moves that has more cells than there are digits.
        loop:   it runs round, and new text begins at its start.
        once:   it stops when its end is in view.
        ticker: it runs round, and new text goes on where the old was.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [loop, once, ticker]
    default: loop

  vinka,scroll-gap:
    description: Blank cells between the end of the text and its next start.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 0

  vinka,blink:
    description: The digits that blink, as a list such as "0-1,3".
    $ref: /schemas/types.yaml#/definitions/string
    pattern: '^([0-9]+(-[0-9]+)?(,[0-9]+(-[0-9]+)?)*)?$'

  vinka,board:
    description:
      A ready-made board, which implies its digits, its indicators and the order
      of its keys. A leds node replaces the indicators.
    $ref: /schemas/types.yaml#/definitions/string
    enum:
      - jy-lkm1638
      - keyestudio-8x16
      - led-and-key
      - qyf-tm1638
      - qyf-tm1638-v1
      - tm1637-4
      - tm1637-6
      - tm1637-clock
      - tm1650-4
      - tm1651-battery
      - wemos-matrix

  vinka,layout:
    description: |
      The wiring of a regular panel. SEG pins are counted among those that the
      chip has in its mode. Where one pin is lacking, the digits have no point.
        common-cathode: digit d is on grid d, and a to g and the point are on
                        the first eight SEG pins.
        common-anode:   digit d is on SEG pin d, and a to g and the point are on
                        grids 0 to 7. With 16 grids, digits 8 to 15 are the
                        same again on grids 8 to 15.
        14-segment:     digit d is on grid d, and its segments and the point are
                        on the first 15 SEG pins.
        matrix:         a dot matrix with column c on grid c, and its rows on the
                        SEG pins in order.
        matrix-rows:    a dot matrix with row r on grid r, and its columns on the
                        SEG pins in order.
    $ref: /schemas/types.yaml#/definitions/string
    enum:
      - common-cathode
      - common-anode
      - 14-segment
      - matrix
      - matrix-rows
    default: common-cathode

  vinka,digits:
    description:
      Number of digits of a regular panel. By default it has as many as the chip
      can drive in that layout, but at most 8 if it is common-anode with 16 grids.
      0 is for a panel that has only indicators and keys.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 16

  vinka,columns:
    description:
      Width of a regular dot matrix. By default it is all that the chip can drive.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 16

  vinka,rows:
    description:
      Height of a regular dot matrix. By default it is all that the chip can drive.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 16

  vinka,grids:
    description:
      Number of grids that the chip scans, which also decides the role of its
      shared SEG/GRID pins. The default is the fewest that cover the wiring.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 4
    maximum: 16

  digits:
    description:
      The digits, numbered from the left with no gap. All have 7 segments, or all
      have 14.
    type: object
    additionalProperties: false

    properties:
      '#address-cells':
        const: 1

      '#size-cells':
        const: 0

    patternProperties:
      '^digit@[0-9a-f]+$':
        type: object
        additionalProperties: false

        properties:
          reg:
            items:
              - maximum: 17

          segments:
            description:
              The LEDs of the segments a to g, or of a to f, g1, g2 and h to m.
              One more pair is the decimal point.
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 7
            maxItems: 15
            items:
              items:
                - description: grid
                  maximum: 15
                - description: segment
                  maximum: 15
            oneOf:
              - minItems: 7
                maxItems: 8
              - minItems: 14
                maxItems: 15

          vinka,colon:
            description: The LEDs of the colon after this digit.
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 1
            maxItems: 4
            items:
              items:
                - description: grid
                  maximum: 15
                - description: segment
                  maximum: 15

        required:
          - reg
          - segments

    required:
      - '#address-cells'
      - '#size-cells'

  columns:
    description:
      The columns of a dot matrix, numbered from the left with no gap. All have
      the same number of dots.
    type: object
    additionalProperties: false

    properties:
      '#address-cells':
        const: 1

      '#size-cells':
        const: 0

    patternProperties:
      '^column@[0-9a-f]+$':
        type: object
        additionalProperties: false

        properties:
          reg:
            items:
              - maximum: 17

          dots:
            description: The LEDs of the column, from the top.
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 1
            maxItems: 16
            items:
              items:
                - description: grid
                  maximum: 15
                - description: segment
                  maximum: 15

        required:
          - reg
          - dots

    required:
      - '#address-cells'
      - '#size-cells'

  leds:
    description: Indicators, which are the LEDs that belong to no digit.
    type: object
    additionalProperties: false

    properties:
      '#address-cells':
        const: 2

      '#size-cells':
        const: 0

    patternProperties:
      '^led@[0-9a-f],[0-9a-f]$':
        $ref: /schemas/leds/common.yaml#
        unevaluatedProperties: false

        properties:
          reg:
            items:
              - items:
                  - description: grid
                    maximum: 15
                  - description: segment
                    maximum: 15

          function:
            description:
              An LED whose function is "colon" is also the colon after the middle
              digit. On four digits, several are that one colon together. Otherwise
              they follow every second digit, in the order of their reg.

          default-state:
            description: The chip's RAM cannot be read, so no state can be kept.
            enum: [ 'on', 'off' ]

        required:
          - reg

    required:
      - '#address-cells'
      - '#size-cells'

required:
  - compatible

allOf:
  - $ref: /schemas/input/input.yaml#
  - $ref: /schemas/input/matrix-keymap.yaml#
  - $ref: /schemas/leds/common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      required:
        - reg
    then:
      patternProperties:
        '-gpios$': false
    else:
      patternProperties:
        '^spi-': false
      required:
        - clk-gpios
        - dio-gpios

  - if:
      properties:
        compatible:
          contains:
            enum:
              - titanmec,tm1640
              - titanmec,tm1640b
              - vinka,vk1640
              - wxicore,aip1640
    then:
      properties:
        reg: false

  - if:
      required:
        - vinka,board
    then:
      properties:
        vinka,layout: false
        vinka,digits: false
        digits: false
        columns: false

  - if:
      required:
        - columns
    then:
      properties:
        vinka,layout: false
        vinka,digits: false
        digits: false

  - if:
      properties:
        vinka,layout:
          enum: [matrix, matrix-rows]
      required:
        - vinka,layout
    then:
      properties:
        vinka,digits: false
    else:
      properties:
        vinka,columns: false
        vinka,rows: false

  - if:
      not:
        anyOf:
          - required:
              - columns
          - required:
              - vinka,board
          - required:
              - vinka,layout
    then:
      properties:
        rotation:
          enum: [0, 180]

  - if:
      properties:
        vinka,board:
          enum: [keyestudio-8x16]
      required:
        - vinka,board
    then:
      properties:
        compatible:
          const: wxicore,aip1640

  - if:
      properties:
        vinka,board:
          enum: [wemos-matrix]
      required:
        - vinka,board
    then:
      properties:
        compatible:
          const: titanmec,tm1640

  - if:
      properties:
        vinka,board:
          enum: [tm1651-battery]
      required:
        - vinka,board
    then:
      properties:
        compatible:
          const: titanmec,tm1651

  - if:
      properties:
        vinka,board:
          enum: [jy-lkm1638, led-and-key, qyf-tm1638, qyf-tm1638-v1]
      required:
        - vinka,board
    then:
      properties:
        compatible:
          const: titanmec,tm1638

  - if:
      properties:
        vinka,board:
          enum: [tm1637-4, tm1637-6, tm1637-clock]
      required:
        - vinka,board
    then:
      properties:
        compatible:
          const: titanmec,tm1637

  - if:
      properties:
        vinka,board:
          enum: [tm1650-4]
      required:
        - vinka,board
    then:
      properties:
        compatible:
          const: titanmec,tm1650

  - if:
      properties:
        compatible:
          contains:
            enum:
              - fdhisi,fd650
              - fdhisi,fd655
              - fdhisi,fd6551
              - titanmec,tm1636
              - titanmec,tm1637
              - titanmec,tm1640
              - titanmec,tm1640b
              - titanmec,tm1650
              - titanmec,tm1651
              - vinka,vk1640
              - wch,ch455
              - winrise,hbs658
              - wxicore,aip1640
              - wxicore,aip650
    then:
      properties:
        stb-gpios: false
      patternProperties:
        '^spi-': false
    else:
      properties:
        digits:
          patternProperties:
            '^digit@':
              properties:
                segments:
                  items:
                    items:
                      - maximum: 7
                      - maximum: 15
      if:
        not:
          required:
            - reg
      then:
        required:
          - stb-gpios

  - if:
      required:
        - digits
    then:
      properties:
        vinka,layout: false
        vinka,digits: false

  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - princeton,pt6961
                - titanmec,tm1623
                - titanmec,tm1629
                - vinka,vk1629
    then:
      properties:
        dout-gpios: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - fdhisi,fd655
              - fdhisi,fd6551
              - titanmec,tm1616
              - titanmec,tm1620
              - titanmec,tm1624
              - titanmec,tm1629a
              - titanmec,tm1640
              - titanmec,tm1640b
              - vinka,vk1616
              - vinka,vk1620
              - vinka,vk1624
              - vinka,vk1640
              - wxicore,aip1640
    then:
      properties:
        linux,keymap: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - titanmec,tm1616
              - vinka,vk1616
    then:
      properties:
        vinka,grids:
          const: 4

  - if:
      properties:
        compatible:
          contains:
            enum:
              - titanmec,tm1620
              - vinka,vk1620
    then:
      properties:
        vinka,grids:
          maximum: 6

  - if:
      properties:
        compatible:
          contains:
            enum:
              - titanmec,tm1629
              - titanmec,tm1629a
              - titanmec,tm1629c
              - titanmec,tm1629d
              - titanmec,tm1638
              - titanmec,tm1639
              - vinka,vk1629
              - vinka,vk1629d
    then:
      properties:
        vinka,grids:
          const: 8
    else:
      if:
        properties:
          compatible:
            not:
              contains:
                enum:
                  - titanmec,tm1640
                  - titanmec,tm1640b
                  - vinka,vk1640
                  - wxicore,aip1640
      then:
        properties:
          vinka,grids:
            maximum: 7

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    /* A ready-made board and a regular panel, on one bus */
    display-0 {
        compatible = "titanmec,tm1638";
        clk-gpios = <&gpio 27 GPIO_ACTIVE_HIGH>;
        dio-gpios = <&gpio 17 GPIO_PULL_UP>;
        stb-gpios = <&gpio 22 GPIO_ACTIVE_LOW>;
        vinka,board = "led-and-key";
    };

    display-1 {
        compatible = "vinka,vk1629";
        clk-gpios = <&gpio 27 GPIO_ACTIVE_HIGH>;
        clock-frequency = <250000>;
        default-brightness = <2>;
        dio-gpios = <&gpio 17 GPIO_PULL_UP>;
        dout-gpios = <&gpio 24 GPIO_PULL_UP>;
        label = "scoreboard";
        max-brightness = <6>;
        retain-state-shutdown;
        stb-gpios = <&gpio 23 GPIO_ACTIVE_LOW>;
        vinka,digits = <12>;
        vinka,layout = "common-anode";
    };

    /* A clock module with two wires */
    display-2 {
        compatible = "titanmec,tm1637";
        clk-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;
        dio-gpios = <&gpio 6 GPIO_PULL_UP>;
        vinka,board = "tm1637-clock";
    };

  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/input/input.h>
    #include <dt-bindings/leds/common.h>

    /* Two digits with a colon between them, an indicator and two keys */
    display {
        compatible = "vinka,vk1628";
        autorepeat;
        clk-gpios = <&gpio 27 GPIO_ACTIVE_HIGH>;
        dio-gpios = <&gpio 17 GPIO_PULL_UP>;
        poll-interval = <10>;
        stb-gpios = <&gpio 22 GPIO_ACTIVE_LOW>;
        linux,keymap = <MATRIX_KEY(0, 0, KEY_PLAY)>,
                       <MATRIX_KEY(1, 9, KEY_STOP)>;
        vinka,grids = <5>;

        digits {
            #address-cells = <1>;
            #size-cells = <0>;

            digit@0 {
                reg = <0>;
                segments = <3 0>, <3 1>, <3 2>, <3 3>, <3 4>, <3 5>, <3 6>;
                vinka,colon = <4 4>;
            };

            digit@1 {
                reg = <1>;
                segments = <2 0>, <2 1>, <2 2>, <2 3>, <2 4>, <2 5>, <2 6>,
                           <2 7>;
            };
        };

        leds {
            #address-cells = <2>;
            #size-cells = <0>;

            led@4,1 {
                reg = <4 1>;
                color = <LED_COLOR_ID_GREEN>;
                default-state = "on";
                function = LED_FUNCTION_POWER;
            };
        };
    };

  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "fdhisi,fd628", "titanmec,tm1628";
            reg = <0>;
            spi-max-frequency = <500000>;
            vinka,digits = <4>;
        };
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@24 {
            compatible = "titanmec,tm1650";
            reg = <0x24>;
            vinka,board = "tm1650-4";
        };
    };
