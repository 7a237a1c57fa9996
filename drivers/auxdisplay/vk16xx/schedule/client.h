/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_CLIENT_H
#define _VK16XX_CLIENT_H

#include <linux/ratelimit.h>

#include "../protocol/link.h"
#include "job.h"

/**
 * struct vk16xx_key_listener - the receiver of key reads
 * @report: called after each key read. If the read failed, no key is reported as down. The callback
 *	returns true if it wants a second read, for debouncing. That read is made as soon as the
 *	chip has finished its next key scan.
 * @interval_ms: from the start of one read to the start of the next
 */
struct vk16xx_key_listener {
	bool (*report)(struct vk16xx_key_listener *listener, u64 pressed);
	unsigned int interval_ms;
};

/**
 * struct vk16xx_client - one chip on a bus
 * @dev: the device
 * @link: protocol state of the chip
 * @get_state: returns what the chip should show now
 * @retain: the panel stays lit after removal
 * @bus: the bus
 * @update: the job that sends changes to the chip, and periodically resends everything
 * @poll: the job that reads the keys. It also sends pings, which test whether the chip answers.
 * @changed: bit 0 is set if the wanted state has changed since the last update began
 * @refresh_ms: period at which the whole state is resent, or 0 for never
 * @listener: receives key reads while the input device is open; otherwise NULL
 * @sending: an update has begun, and the chip does not have all of @image yet
 * @image: the copy of the wanted state that the current update is sending
 * @needs_repair: the chip may have been disturbed, so the next update sends everything
 * @refresh_at: when the whole state will next be resent; an error brings this time forward
 * @refresh_ms_in_use: the value of @refresh_ms that was used to compute @refresh_at
 * @paced_until: state of the rate limit for updates; see PACE_NS in client.c
 * @update_rest_ends: when the update job's rest ends. Rests limit the use of the CPU; see bus.c.
 * @poll_rest_ends: the same for the poll job
 * @polled_at: when the last key read began; pings do not count
 * @confirm_at: when to read the keys again for debouncing, or 0 if that is not needed
 * @quickest_read: the shortest time that a successful key read has taken
 * @poll_unanswered: the chip did not answer the last key read; pings do not count
 * @warned: the missing chip has been logged
 * @absences: rate limit for the warning about a missing chip
 * @errors: rate limit for bus controller errors
 *
 * The members from @sending on, and @link, need no lock. The jobs that use them run one at a time.
 * Probe, removal and power management use them only while the jobs are stopped. As an exception,
 * vk16xx_client_open_keys() reads @confirm_at, with READ_ONCE().
 */
struct vk16xx_client {
	struct device *dev;
	struct vk16xx_link *link;
	struct vk16xx_state (*get_state)(struct vk16xx_client *client);
	bool retain;

	struct vk16xx_bus *bus;
	struct vk16xx_job update;
	struct vk16xx_job poll;
	unsigned long changed;
	unsigned int refresh_ms;
	struct vk16xx_key_listener *listener;

	bool sending;
	struct vk16xx_state image;
	bool needs_repair;
	ktime_t refresh_at;
	unsigned int refresh_ms_in_use;
	ktime_t paced_until;
	ktime_t update_rest_ends;
	ktime_t poll_rest_ends;
	ktime_t polled_at;
	ktime_t confirm_at;
	ktime_t quickest_read;
	bool poll_unanswered;
	bool warned;
	struct ratelimit_state absences;
	struct ratelimit_state errors;
};

/* For probe, removal and power management */
int devm_vk16xx_client_start(struct vk16xx_client *client);
void vk16xx_client_halt(struct vk16xx_client *client, bool darken);
int vk16xx_client_resume(struct vk16xx_client *client);

/* From any context */
void vk16xx_client_changed(struct vk16xx_client *client);

/* For the code in user/. These functions may sleep. A fatal signal ends the sleep. */
int vk16xx_client_set_refresh(struct vk16xx_client *client, unsigned int ms);
void vk16xx_client_open_keys(struct vk16xx_client *client, struct vk16xx_key_listener *listener);
void vk16xx_client_close_keys(struct vk16xx_client *client);

/* Waits until all earlier changes have been sent to the chip. */
static inline int vk16xx_client_sync(struct vk16xx_client *client)
{
	return vk16xx_job_wait(&client->update);
}

/* Returns 0 if the chip answers, -ENXIO if it does not, or another errno. */
static inline int vk16xx_client_ping(struct vk16xx_client *client)
{
	return vk16xx_job_wait(&client->poll);
}

#endif
