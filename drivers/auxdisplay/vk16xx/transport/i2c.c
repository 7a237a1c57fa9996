// SPDX-License-Identifier: GPL-2.0-only
/*
 * The I2C transport, for the two-wire chips. These chips have no I2C address. The driver sends the
 * first byte of each frame as if it were the address.
 */

#include <linux/bitops.h>
#include <linux/bitrev.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "i2c.h"

#define BYTE_NS		(NSEC_PER_SEC / I2C_MAX_STANDARD_MODE_FREQ * 9)

/*
 * An adapter with both of these flags is a bit-banging one, which can send any frame.
 * I2C_FUNC_PROTOCOL_MANGLING alone is not enough, because some adapters advertise it without fully
 * implementing it.
 */
#define FUNC_ANY_FRAME	(I2C_FUNC_PROTOCOL_MANGLING | I2C_FUNC_NOSTART)

struct i2c_port {
	struct vk16xx_port port;
	struct i2c_adapter *adapter;
	bool msb_first;
	u16 flags;
};

static u8 reorder(const struct i2c_port *port, u8 byte)
{
	return port->msb_first ? byte : bitrev8(byte);
}

/* Returns -ENXIO for a missing acknowledge, which some adapters report as -EREMOTEIO. */
static int vk16xx_i2c_run_message(const struct i2c_port *port, struct i2c_msg *message)
{
	int ret = i2c_transfer(port->adapter, message, 1);

	if (ret == 1)
		return 0;

	return ret == -EREMOTEIO ? -ENXIO : min(ret, 0) ?: -EIO;
}

/* A read is always one command byte followed by one reply byte. */
static int vk16xx_i2c_transfer(struct vk16xx_port *base, const u8 *tx, size_t tx_length, u8 *rx,
			       size_t rx_length)
{
	struct i2c_port *port = container_of(base, struct i2c_port, port);
	u8 first = reorder(port, tx[0]), bytes[VK16XX_RAM_MAX] = { };
	struct i2c_msg message = {
		.addr = first >> 1,
		.flags = port->flags | (rx_length ? I2C_M_RD : 0),
		.len = rx_length ?: tx_length - 1,
		.buf = bytes,
	};
	size_t i;
	int ret;

	if ((first ^ message.flags) & I2C_M_RD)
		message.flags |= I2C_M_REV_DIR_ADDR;
	for (i = 1; i < tx_length; i++)
		bytes[i - 1] = reorder(port, tx[i]);

	ret = vk16xx_i2c_run_message(port, &message);
	if (!ret && rx_length)
		*rx = reorder(port, bytes[0]);

	/*
	 * The adapter aborted the write, because it got no acknowledge. But some clone chips work
	 * and never acknowledge. For their sake, repeat the write with I2C_M_IGNORE_NAK. The first
	 * try is made without that flag, so that a missing chip can be detected.
	 */
	if (ret == -ENXIO && tx_length > 1 &&
	    i2c_check_functionality(port->adapter, FUNC_ANY_FRAME)) {
		message.flags |= I2C_M_IGNORE_NAK;
		vk16xx_i2c_run_message(port, &message);
	}

	return ret;
}

static int is_neighbour(struct device *dev, void *self)
{
	return dev != self && i2c_verify_client(dev);
}

/*
 * Whether the chip has the adapter to itself. Check the adapter's firmware nodes as well as its
 * devices, because some devices may not have been created yet. Behind a mux, assume that the bus is
 * shared.
 */
static bool is_alone(struct i2c_client *client)
{
	struct device *adapter = &client->adapter->dev;

	return !i2c_parent_is_i2c_adapter(client->adapter) &&
	       device_get_child_node_count(adapter) <= !!dev_fwnode(&client->dev) &&
	       !device_for_each_child(adapter, &client->dev, is_neighbour);
}

/* Returns why the chip cannot work on this adapter, or NULL if it can. */
static const char *find_obstacle(struct i2c_client *client, const struct vk16xx_wire *wire)
{
	struct i2c_adapter *adapter = client->adapter;

	if (!wire->two_wires)
		return "has a STB pin, so it cannot be on I2C";
	if (!wire->ninth_clock)
		return "does not use an acknowledge bit, so it cannot be on I2C";
	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C))
		return "needs plain I2C transfers, but this adapter supports only SMBus";
	if ((!wire->acknowledges || wire->brief_acknowledge) &&
	    !i2c_check_functionality(adapter, FUNC_ANY_FRAME))
		return "gives no usable acknowledge, and this adapter cannot work without one";
	if (wire->addresses)
		return NULL;

	if (!i2c_check_functionality(adapter, FUNC_ANY_FRAME) ||
	    i2c_check_quirks(adapter, I2C_AQ_NO_ZERO_LEN_WRITE))
		return "needs non-standard transfers that this adapter cannot make";

	return is_alone(client) ? NULL : "answers to every address, so it cannot share an adapter";
}

static int claim_addresses(struct i2c_client *client, const struct vk16xx_chip *chip)
{
	struct i2c_client *claim;
	unsigned int address;
	u32 left;

	for (left = chip->wire->addresses; left; left &= left - 1) {
		address = VK16XX_FIRST_ADDRESS + __ffs(left);
		if (address == client->addr)
			continue;

		claim = devm_i2c_new_dummy_device(&client->dev, client->adapter, address);
		if (PTR_ERR(claim) == -EBUSY)
			return dev_err_probe(&client->dev, -EBUSY,
					     "the %s also needs address 0x%02x, which is in use by device %d-%04x; move one of the two to another bus\n",
					     chip->name, address, client->adapter->nr, address);
		if (IS_ERR(claim))
			return PTR_ERR(claim);
	}

	return 0;
}

/* Returns the port, or an error pointer after logging the cause. */
struct vk16xx_port *devm_vk16xx_i2c_open(struct device *dev, const struct vk16xx_config *config)
{
	const struct vk16xx_chip *chip = config->layout.chip;
	struct i2c_client *client = to_i2c_client(dev);
	const char *obstacle = find_obstacle(client, chip->wire);
	struct i2c_port *port;
	int ret;

	if (obstacle)
		return vk16xx_refuse_bus(dev, chip, obstacle);

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return ERR_PTR(-ENOMEM);

	port->adapter = client->adapter;
	port->msb_first = chip->wire->msb_first;
	port->port.name = "I2C";
	port->port.transfer = vk16xx_i2c_transfer;
	port->port.bus = client->adapter;
	port->port.byte_ns = BYTE_NS;
	port->port.write_only = device_property_present(&client->adapter->dev,
							"i2c-gpio,sda-output-only");
	port->port.acknowledged = chip->wire->acknowledges && !chip->wire->brief_acknowledge &&
				  !port->port.write_only;
	if (!port->port.acknowledged)
		port->flags = I2C_M_IGNORE_NAK;

	if (device_property_present(dev, "clock-frequency"))
		dev_warn(dev, "clock-frequency: ignored; set it on the adapter\n");

	ret = claim_addresses(client, chip);
	return ret ? ERR_PTR(ret) : &port->port;
}
