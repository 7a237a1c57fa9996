/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The supported chips, as CHIP(name, vendor, protocol, LEDs, keys, wire). Several files include
 * this list, each with its own definition of CHIP().
 *
 * Every chip works on GPIO lines. Chips that also work on SPI are listed with SPI_CHIP(), and those
 * that also work on I2C with I2C_CHIP(). Both macros default to CHIP().
 */
#ifndef SPI_CHIP
#define SPI_CHIP CHIP
#endif
#ifndef I2C_CHIP
#define I2C_CHIP CHIP
#endif

SPI_CHIP(vk1616, vinka, VK1628, vk1616_leds, NULL, vinka_wire)
SPI_CHIP(vk1618, vinka, VK1628, vk1618_leds, &vk1618_keys, vinka_wire)
SPI_CHIP(vk1620, vinka, VK1628, vk1620_leds, NULL, vinka_wire)
SPI_CHIP(vk1624, vinka, VK1628, vk1624_leds, NULL, vinka_wire)
SPI_CHIP(vk1628, vinka, VK1628, vk1628_leds, &vk1628_keys, vinka_wire)
SPI_CHIP(vk1628a, vinka, VK1628, vk1628_leds, &vk1628_keys, vinka_wire)
SPI_CHIP(vk1629, vinka, VK1628, vk1629_leds, &vk1629_keys, vinka_wire)
SPI_CHIP(vk1629d, vinka, VK1628, vk1629d_leds, &vk1629d_keys, vinka_wire)
SPI_CHIP(vk1668, vinka, VK1628, vk1628_leds, &vk1628_keys, vinka_wire)
SPI_CHIP(vk1q68d, vinka, VK1628, vk1628_leds, &vk1628_keys, vinka_wire)
SPI_CHIP(vk1s68c, vinka, VK1628, vk1628_leds, &vk1628_keys, vinka_wire)
SPI_CHIP(tm1616, titanmec, VK1628, tm1616_leds, NULL, compatible_wire)
SPI_CHIP(tm1618, titanmec, VK1628, vk1618_leds, &vk1618_keys, compatible_wire)
SPI_CHIP(tm1620, titanmec, VK1628, vk1620_leds, NULL, compatible_wire)
SPI_CHIP(tm1628, titanmec, VK1628, vk1628_leds, &vk1628_keys, compatible_wire)
SPI_CHIP(tm1629, titanmec, VK1628, vk1629_leds, &vk1629_keys, compatible_wire)
SPI_CHIP(tm1629a, titanmec, VK1628, vk1629_leds, NULL, compatible_wire)
SPI_CHIP(tm1638, titanmec, VK1628, tm1638_leds, &tm1638_keys, compatible_wire)
SPI_CHIP(tm1668, titanmec, VK1628, vk1628_leds, &vk1628_keys, compatible_wire)
SPI_CHIP(tm1623, titanmec, VK1628, vk1624_leds, &pt6961_keys, compatible_wire)
SPI_CHIP(tm1630, titanmec, VK1628, tm1630_leds, &tm1630_keys, compatible_wire)
SPI_CHIP(tm1639, titanmec, VK1628, tm1639_leds, &tm1639_keys, compatible_wire)
SPI_CHIP(tm1620b, titanmec, VK1628, tm1620b_leds, &tm1620b_keys, compatible_wire)
SPI_CHIP(tm1624, titanmec, VK1628, vk1624_leds, NULL, compatible_wire)
SPI_CHIP(tm1629c, titanmec, VK1628, tm1629c_leds, &tm1629c_keys, compatible_wire)
SPI_CHIP(tm1629d, titanmec, VK1628, vk1629d_leds, &vk1629d_keys, compatible_wire)
I2C_CHIP(tm1636, titanmec, TM1637, tm1636_leds, &tm1637_keys, tm1637_wire)
I2C_CHIP(tm1637, titanmec, TM1637, tm1637_leds, &tm1637_keys, tm1637_wire)
I2C_CHIP(tm1651, titanmec, TM1637, tm1651_leds, &tm1651_keys, tm1651_wire)
CHIP(tm1640, titanmec, TM1637, tm1640_leds, NULL, tm1640_wire)
CHIP(vk1640, vinka, TM1637, tm1640_leds, NULL, tm1640_wire)
CHIP(tm1640b, titanmec, TM1637, tm1640_leds, NULL, tm1640_wire)
CHIP(aip1640, wxicore, TM1637, tm1640_leds, NULL, tm1640_wire)
I2C_CHIP(hbs658, winrise, TM1637, hbs658_leds, &hbs658_keys, tm1637_wire)
I2C_CHIP(tm1650, titanmec, TM1650, tm1650_leds, &tm1650_keys, tm1650_wire)
I2C_CHIP(fd650, fdhisi, TM1650, tm1650_leds, &tm1650_keys, tm1650_wire)
I2C_CHIP(aip650, wxicore, TM1650, tm1650_leds, &tm1650_keys, tm1650_wire)
I2C_CHIP(ch455, wch, TM1650, tm1650_leds, &tm1650_keys, ch455_wire)
I2C_CHIP(fd655, fdhisi, TM1650, fd655_leds, NULL, fd655_wire)
I2C_CHIP(fd6551, fdhisi, TM1650, fd6551_leds, NULL, fd655_wire)
SPI_CHIP(aip1618, wxicore, VK1628, vk1618_leds, &vk1618_keys, compatible_wire)
SPI_CHIP(aip1628, wxicore, VK1628, vk1628_leds, &vk1628_keys, compatible_wire)
SPI_CHIP(pt6961, princeton, VK1628, pt6961_leds, &pt6961_keys, compatible_wire)
SPI_CHIP(fd620, fdhisi, VK1628, fd620_leds, &fd620_keys, compatible_wire)
SPI_CHIP(fd628, fdhisi, VK1628, vk1628_leds, &vk1628_keys, compatible_wire)
SPI_CHIP(pt6964, princeton, VK1628, vk1628_leds, &vk1628_keys, compatible_wire)

#undef SPI_CHIP
#undef I2C_CHIP
