// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decides when the driver talks to a chip. Each chip is a client of its bus, with two jobs on the
 * bus's workqueue: one updates the display, and one polls the keys. Probe, removal and power
 * management bypass the workqueue, after stopping the chip's jobs. Other chips on the bus may still
 * be active then, so each transport has its own locking to keep frames apart.
 */

#include <linux/device.h>
#include <linux/sched.h>

#include "bus.h"
#include "client.h"

#define DEFAULT_REFRESH_MS	1000
#define RETRY_MS		100
#define RETRY_MISSING_MS	500
#define COMPLAINT_INTERVAL	(60 * HZ)

/*
 * Rate limit for background updates. The first BURST updates are sent without delay. After that,
 * one update is sent every PACE_NS.
 */
#define BURST			8
#define PACE_NS			(4 * NSEC_PER_MSEC)

/*
 * A long update would block key polls on the same bus. So while keys are being polled, updates are
 * split into slices of this length.
 */
#define SLICE_NS		(2 * NSEC_PER_MSEC)
#define UNCUT			VK16XX_RAM_MAX

/*
 * A job may run before its rest (see bus.c) has ended. These constants say how much earlier, for
 * each kind of job. This "credit" lets a short burst of work run without delay.
 *
 * The credits also act as priorities. When the bus is overloaded, the job with the larger credit
 * runs first. Key polls have more credit than updates, so that no key press is lost.
 */
#define UPDATE_CREDIT_NS	(150 * NSEC_PER_MSEC)
#define POLL_CREDIT_NS		(200 * NSEC_PER_MSEC)
#define CONFIRM_CREDIT_NS	(250 * NSEC_PER_MSEC)

void vk16xx_client_changed(struct vk16xx_client *client)
{
	if (!test_and_set_bit(0, &client->changed))
		vk16xx_job_kick(&client->update);
}

/* Schedules an update within @ms that resends the chip's whole state. */
static void repair_within(struct vk16xx_client *client, unsigned int ms)
{
	client->needs_repair = true;
	client->refresh_at = min(client->refresh_at, ktime_add_ms(ktime_get(), ms));
	vk16xx_job_kick(&client->update);
}

/* -ENXIO means that the chip is missing. Any other error comes from the bus controller. */
static void handle_result(struct vk16xx_client *client, int result)
{
	if (result && result != -ENXIO) {
		if (__ratelimit(&client->errors))
			dev_err(client->dev, "%s error %pe\n", client->link->port->name,
				ERR_PTR(result));
		/*
		 * The chip may have misread the broken frame as some other command. Resend the
		 * whole state.
		 */
		repair_within(client, RETRY_MS);
	} else if (!client->poll_unanswered && client->update.result != -ENXIO) {
		client->warned = false;
	} else if (!client->warned && __ratelimit(&client->absences)) {
		dev_warn(client->dev, "the chip does not answer; check its power and wiring\n");
		client->warned = true;
	}
}

static void begin_update(struct vk16xx_client *client)
{
	ktime_t now = ktime_get();
	unsigned int ms;

	vk16xx_job_begin(&client->update);
	clear_bit(0, &client->changed);
	client->image = client->get_state(client);
	client->sending = true;

	ms = READ_ONCE(client->refresh_ms);
	if (client->refresh_at <= now || client->needs_repair)
		client->link->known = false;
	client->needs_repair = false;

	if (!client->link->known || ms != client->refresh_ms_in_use)
		client->refresh_at = ms ? ktime_add_ms(now, ms) : VK16XX_NEVER;
	client->refresh_ms_in_use = ms;
}

/* Sends up to @room bytes of RAM, and finishes the update if nothing is left to send. */
static void continue_update(struct vk16xx_client *client, unsigned int room)
{
	int ret = vk16xx_link_send_part(client->link, &client->image, room);

	if (ret > 0)
		return;

	client->sending = false;
	vk16xx_job_finish(&client->update, ret);
	handle_result(client, ret);
	if (ret == -ENXIO)
		repair_within(client, RETRY_MISSING_MS);
}

static ktime_t vk16xx_update_due(struct vk16xx_job *job)
{
	struct vk16xx_client *client = container_of(job, struct vk16xx_client, update);
	ktime_t due = client->sending ? 0 : client->refresh_at;

	if (vk16xx_job_is_awaited(job))
		return 0;

	if (test_bit(0, &client->changed))
		due = min_t(s64, due, client->paced_until - (BURST - 1) * PACE_NS);

	return max_t(s64, due, client->update_rest_ends - UPDATE_CREDIT_NS);
}

static unsigned int slice_bytes(const struct vk16xx_client *client)
{
	u32 byte_ns = client->link->port->byte_ns;

	/*
	 * Do not split updates on a very slow bus. Key presses would be missed there anyway, and
	 * splitting would delay the text.
	 */
	if (!atomic_read(&client->bus->polled_chips) || byte_ns > 2 * SLICE_NS)
		return UNCUT;

	return (u32)SLICE_NS / byte_ns ?: 1;
}

/*
 * The rate limit and the CPU limit apply only to background work. If a program is waiting for the
 * update, neither applies.
 */
static void vk16xx_update_run(struct vk16xx_job *job)
{
	struct vk16xx_client *client = container_of(job, struct vk16xx_client, update);
	bool awaited = vk16xx_job_is_awaited(job);
	ktime_t start = ktime_get();

	if (!client->sending) {
		begin_update(client);
		if (!awaited)
			client->paced_until = max(client->paced_until, start) + PACE_NS;
	}

	client->link->port->slept_ns = 0;
	continue_update(client, slice_bytes(client));
	if (!awaited)
		client->update_rest_ends = vk16xx_bus_charge(client->link->port,
							     ktime_get() - start);
}

/*
 * Sets the refresh period, and waits until it has taken effect. Bus and chip errors are not
 * reported.
 */
int vk16xx_client_set_refresh(struct vk16xx_client *client, unsigned int ms)
{
	WRITE_ONCE(client->refresh_ms, ms);
	return vk16xx_client_sync(client) == -ERESTARTSYS ? -ERESTARTSYS : 0;
}

static ktime_t vk16xx_poll_due(struct vk16xx_job *job)
{
	struct vk16xx_client *client = container_of(job, struct vk16xx_client, poll);
	struct vk16xx_key_listener *listener = READ_ONCE(client->listener);

	/*
	 * Serve a waiting caller without delay, unless a debouncing read is planned. In that case,
	 * wait for the time of that read.
	 */
	if (vk16xx_job_is_awaited(job))
		return client->confirm_at;
	if (!listener)
		return VK16XX_NEVER;
	if (client->confirm_at)
		return max_t(s64, client->confirm_at, client->poll_rest_ends - CONFIRM_CREDIT_NS);

	return max_t(s64, ktime_add_ms(client->polled_at, READ_ONCE(listener->interval_ms)),
		     client->poll_rest_ends - POLL_CREDIT_NS);
}

static int client_read_keys(struct vk16xx_client *client, struct vk16xx_key_listener *listener)
{
	ktime_t start = ktime_get(), took, confirm_at;
	u64 pressed;
	int ret;

	client->link->port->slept_ns = 0;
	ret = vk16xx_link_read_keys(client->link, &pressed);
	took = ktime_get() - start;
	if (!vk16xx_job_is_awaited(&client->poll))
		client->poll_rest_ends = vk16xx_bus_charge(client->link->port, took);

	/*
	 * The debouncing read is due VK16XX_KEY_CONFIRM_US after this read. If this read took
	 * longer than usual, it may have been held up before it reached the chip. The debouncing
	 * read is then postponed by the extra time.
	 */
	if (!ret)
		client->quickest_read = min(client->quickest_read, took);
	confirm_at = ktime_add_us(start + max_t(s64, took - client->quickest_read, 0),
				  VK16XX_KEY_CONFIRM_US);
	WRITE_ONCE(client->confirm_at, listener->report(listener, pressed) ? confirm_at : 0);
	client->polled_at = start;

	/* The chip was missing and is back. It probably lost power, so resend its state. */
	if (!ret && (client->poll_unanswered || client->update.result == -ENXIO))
		repair_within(client, 0);
	if (!ret || ret == -ENXIO)
		client->poll_unanswered = ret == -ENXIO;

	return ret;
}

/* While the input device is closed, this runs only to serve VK16XX_IOC_PING. */
static void vk16xx_poll_run(struct vk16xx_job *job)
{
	struct vk16xx_client *client = container_of(job, struct vk16xx_client, poll);
	struct vk16xx_key_listener *listener;
	int ret;

	/*
	 * Call vk16xx_job_begin() before reading client->listener. vk16xx_client_open_keys() sets
	 * the listener and then waits for a key read. In the other order, this run could miss the
	 * new listener and still end that wait.
	 */
	vk16xx_job_begin(job);
	listener = READ_ONCE(client->listener);
	ret = listener ? client_read_keys(client, listener) : vk16xx_link_ping(client->link);
	handle_result(client, ret);
	vk16xx_job_finish(job, ret);
}

#ifdef CONFIG_VK16XX_KEYS
/*
 * Starts polling the keys. @listener must stay valid until the poll job is stopped.
 *
 * Normally this waits until any keys that are already down have been reported. It does not wait
 * when called from a kernel thread. Such a thread may run during suspend, when the workqueue is
 * frozen.
 */
void vk16xx_client_open_keys(struct vk16xx_client *client, struct vk16xx_key_listener *listener)
{
	atomic_inc(&client->bus->polled_chips);
	WRITE_ONCE(client->listener, listener);
	vk16xx_job_kick(&client->poll);
	if (current->flags & PF_KTHREAD)
		return;

	vk16xx_job_wait(&client->poll);
	if (READ_ONCE(client->confirm_at))
		vk16xx_job_wait(&client->poll);
}

/* Does not wait, so the listener may get one more report. */
void vk16xx_client_close_keys(struct vk16xx_client *client)
{
	WRITE_ONCE(client->listener, NULL);
	atomic_dec(&client->bus->polled_chips);
	vk16xx_job_kick(&client->poll);
}
#endif

/* Stop the update job last, because the poll job can queue it. */
static void stop_jobs(struct vk16xx_client *client)
{
	vk16xx_job_stop(&client->poll);
	vk16xx_job_stop(&client->update);
}

/* Stops the jobs and sends any pending changes. With @darken, also turns the display off. */
void vk16xx_client_halt(struct vk16xx_client *client, bool darken)
{
	if (client->update.stopped)
		return;

	stop_jobs(client);
	begin_update(client);
	client->image.keys_unused = true;
	if (darken)
		client->image.brightness = 0;
	continue_update(client, UNCUT);
}

/*
 * Called at probe and at resume. Sends the whole state, because the chip may have been without
 * power.
 */
int vk16xx_client_resume(struct vk16xx_client *client)
{
	int ret;

	client->needs_repair = true;
	begin_update(client);
	continue_update(client, UNCUT);
	ret = client->update.result;

	vk16xx_job_start(&client->update);
	vk16xx_job_start(&client->poll);

	/* A missing chip may be plugged in later. */
	return ret == -ENXIO ? 0 : ret;
}

static void vk16xx_client_remove(void *data)
{
	struct vk16xx_client *client = data;

	vk16xx_client_halt(client, !client->retain);
	/* If the final update failed, it queued the update job to retry. Cancel that work. */
	stop_jobs(client);
}

static void limit_complaints(struct ratelimit_state *limit)
{
	ratelimit_state_init(limit, COMPLAINT_INTERVAL, 1);
	ratelimit_set_flags(limit, RATELIMIT_MSG_ON_RELEASE);
}

/**
 * devm_vk16xx_client_start() - initialize a chip, and start its jobs
 * @client: zeroed, except for dev, link, get_state and retain
 *
 * Return: 0 or an errno.
 */
int devm_vk16xx_client_start(struct vk16xx_client *client)
{
	struct vk16xx_bus *bus = devm_vk16xx_bus_get(client->dev, client->link->port);
	int ret;

	if (!bus)
		return -ENOMEM;

	client->bus = bus;
	client->refresh_ms = DEFAULT_REFRESH_MS;
	client->quickest_read = KTIME_MAX;
	limit_complaints(&client->absences);
	limit_complaints(&client->errors);
	vk16xx_job_init(&client->update, bus->queue, vk16xx_update_due, vk16xx_update_run);
	vk16xx_job_init(&client->poll, bus->queue, vk16xx_poll_due, vk16xx_poll_run);

	ret = devm_add_action_or_reset(client->dev, vk16xx_client_remove, client);
	if (ret)
		return ret;

	return vk16xx_client_resume(client);
}
