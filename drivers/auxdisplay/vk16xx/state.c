// SPDX-License-Identifier: GPL-2.0-only
/* The wanted state: the driver's copy of what the chip should show. See state.h for locking. */

#include <linux/cleanup.h>
#include <linux/device.h>

#include "state.h"

static bool merge_bits(struct vk16xx *vk, u8 *ram, const u8 *mask, const u8 *bits)
{
	u8 flips, changed = 0;
	unsigned int i;

	for (i = 0; i < VK16XX_RAM_MAX; i++) {
		flips = (ram[i] ^ bits[i]) & mask[i] & vk->ram_mask[i];
		ram[i] ^= flips;
		changed |= flips;
	}

	return changed;
}

struct vk16xx_state vk16xx_get_state(struct vk16xx *vk)
{
	struct vk16xx_state state;
	unsigned int i;

	guard(raw_spinlock_irqsave)(&vk->lock);

	state = vk->wanted;
	for (i = 0; i < VK16XX_RAM_MAX; i++)
		state.ram[i] |= vk->colons[i];

	return state;
}

void vk16xx_set_brightness(struct vk16xx *vk, unsigned int brightness)
{
	guard(raw_spinlock_irqsave)(&vk->lock);

	if (vk->wanted.brightness != brightness) {
		vk->wanted.brightness = brightness;
		vk16xx_client_changed(&vk->client);
	}
}

/* Returns one bit of the wanted RAM. The bits in vk->colons are not taken into account. */
bool vk16xx_get_bit(struct vk16xx *vk, unsigned int bit)
{
	guard(raw_spinlock_irqsave)(&vk->lock);

	return vk16xx_ram_test(vk->wanted.ram, bit);
}

void vk16xx_set_bit(struct vk16xx *vk, unsigned int bit, bool on)
{
	guard(raw_spinlock_irqsave)(&vk->lock);

	if (vk16xx_ram_test(vk->wanted.ram, bit) != on) {
		vk16xx_ram_assign(vk->wanted.ram, bit, on);
		vk16xx_client_changed(&vk->client);
	}
}

static void merge_digits(struct vk16xx *vk, const u8 *ram)
{
	const struct vk16xx_layout *layout = &vk->config.layout;
	bool changed = merge_bits(vk, vk->wanted.ram, layout->text_mask, ram);

	if (merge_bits(vk, vk->colons, layout->colon_mask, ram) || changed)
		vk16xx_client_changed(&vk->client);
}

/*
 * Puts text on the digits. @shown is the text as it should look now. @steady is the same text with
 * all of its blinking digits lit.
 *
 * @new_message is false for a scroll or blink step. If the text has been stopped (see
 * vk->text_stopped), such a step changes nothing and returns false.
 */
bool vk16xx_set_digits(struct vk16xx *vk, const u8 shown[VK16XX_RAM_MAX],
		       const u8 steady[VK16XX_RAM_MAX], bool new_message)
{
	guard(raw_spinlock_irqsave)(&vk->lock);

	if (new_message)
		vk->text_stopped = false;
	if (vk->text_stopped)
		return false;

	memcpy(vk->steady_text, steady, VK16XX_RAM_MAX);
	merge_digits(vk, shown);
	return true;
}

/* The blinking digits may be dark at this moment. Light them, so that they do not stay dark. */
static void stop_text_locked(struct vk16xx *vk)
{
	if (!vk->text_stopped)
		merge_digits(vk, vk->steady_text);
	vk->text_stopped = true;
}

void vk16xx_stop_text(struct vk16xx *vk)
{
	guard(raw_spinlock_irqsave)(&vk->lock);

	stop_text_locked(vk);
}

static void merge_raw(struct vk16xx *vk, const struct vk16xx_update *update)
{
	static const u8 dark[VK16XX_RAM_MAX];

	guard(raw_spinlock_irqsave)(&vk->lock);

	stop_text_locked(vk);
	merge_bits(vk, vk->wanted.ram, update->mask, update->bits);
	merge_bits(vk, vk->colons, update->mask, dark);
}

int vk16xx_write_raw(struct vk16xx *vk, const struct vk16xx_update *update)
{
	merge_raw(vk, update);
	return vk16xx_client_sync(&vk->client);
}

/*
 * Applies a write to the segments attribute. Colons go into vk->colons and not into vk->wanted, so
 * that the next message can turn them off.
 */
static void merge_segments(struct vk16xx *vk, const struct vk16xx_update *update)
{
	u8 ram[VK16XX_RAM_MAX];
	unsigned int i;

	guard(raw_spinlock_irqsave)(&vk->lock);

	stop_text_locked(vk);
	for (i = 0; i < VK16XX_RAM_MAX; i++)
		ram[i] = (vk->wanted.ram[i] & vk->config.layout.text_mask[i]) | vk->colons[i];
	merge_bits(vk, ram, update->mask, update->bits);
	merge_digits(vk, ram);
}

int vk16xx_write_segments(struct vk16xx *vk, const struct vk16xx_update *update)
{
	merge_segments(vk, update);
	return vk16xx_client_sync(&vk->client);
}

static struct vk16xx_state get_client_state(struct vk16xx_client *client)
{
	return vk16xx_get_state(container_of(client, struct vk16xx, client));
}

int devm_vk16xx_state_start(struct vk16xx *vk, struct vk16xx_port *port)
{
	vk->link.chip = vk16xx_chip(vk);
	vk->link.mode = vk16xx_layout_mode(&vk->config.layout);
	vk->link.port = port;

	raw_spin_lock_init(&vk->lock);
	vk16xx_mode_mask(vk->link.chip, vk->link.mode, vk->ram_mask);
	vk->wanted.brightness = vk->config.brightness;

	vk->client.dev = vk->dev;
	vk->client.link = &vk->link;
	vk->client.get_state = get_client_state;
	vk->client.retain = vk->config.retain;
	return devm_vk16xx_client_start(&vk->client);
}
