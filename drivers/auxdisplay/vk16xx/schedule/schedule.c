// SPDX-License-Identifier: GPL-2.0-only
/*
 * When a bus is used, and for which chip.
 *
 * Each bus has a thread, which sends changes, refreshes and polls keys within
 * the budget. A due poll goes first, and chips with something to send take
 * turns. A program that waits for its write takes the bus itself, on its own
 * CPU time, and serves the polls that fall due meanwhile.
 */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/freezer.h>
#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/mutex.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>

#include "budget.h"
#include "schedule.h"

#define NEVER			KTIME_MAX
#define DEFAULT_REFRESH_MS	1000
#define RETRY_NS		(100 * NSEC_PER_MSEC)
#define MISSING_NS		(500 * NSEC_PER_MSEC)
#define COMPLAINT_INTERVAL	(60 * HZ)

/* So many changes go out at once. After them they keep a pace that no eye can follow. */
#define BURST			8
#define PACE_NS			(4 * NSEC_PER_MSEC)

/* On a bus with keys a longer frame is cut, so that a poll can get in. */
#define SLICE_NS		(2 * NSEC_PER_MSEC)
/* Where polls fill the bus, a turn gets it after waiting this long. */
#define PATIENCE_NS		(100 * NSEC_PER_MSEC)
/* Polls that come more often than this get only the budget that the others leave. */
#define EAGER_NS		(20 * NSEC_PER_MSEC)

/**
 * struct vk16xx_bus - the chips that cannot be spoken to at the same time
 * @node: in the list of all buses
 * @wires: what the transport knows it by
 * @thread: does all that nobody waits for
 * @woken: @thread is to look again before it sleeps
 * @account: the debts of @thread
 * @lock: held for all use of the wires; guards what follows
 * @seats: its chips; the first is the next to have a turn
 * @held_up: how long polls have kept a turn waiting
 */
struct vk16xx_bus {
	struct list_head node;
	const void *wires;
	struct task_struct *thread;
	bool woken;
	struct vk16xx_account account;
	struct mutex lock;	/* see above */
	struct list_head seats;
	s64 held_up;
};

static LIST_HEAD(buses);
static DEFINE_MUTEX(buses_lock);

void vk16xx_seat_wake(struct vk16xx_seat *seat)
{
	WRITE_ONCE(seat->bus->woken, true);
	wake_up_process(seat->bus->thread);
}

void vk16xx_seat_changed(struct vk16xx_seat *seat)
{
	if (!test_and_set_bit(0, &seat->changed))
		vk16xx_seat_wake(seat);
}

/* An error of the bus may have reached the chip as any command, so all is sent again. */
static void recover(struct vk16xx_seat *seat, int error)
{
	if (__ratelimit(&seat->errors))
		dev_err(seat->dev, "%s error %pe\n", seat->link->port->name, ERR_PTR(error));

	seat->resend = true;
	if (!seat->retry_at)
		seat->retry_at = ktime_get() + RETRY_NS;
	vk16xx_seat_wake(seat);
}

/* Reads and writes each have their say, as a stuck line acknowledges all and answers nothing. */
static void note_presence(struct vk16xx_seat *seat, enum vk16xx_work work, int error)
{
	if (error == -ENXIO) {
		seat->missing |= BIT(work);
		if (!seat->warned && __ratelimit(&seat->absences)) {
			dev_warn(seat->dev,
				 "the chip does not answer; check its power and wiring\n");
			seat->warned = true;
		}
	} else if (!error && seat->missing & BIT(work)) {
		seat->missing &= ~BIT(work);
		seat->warned &= !!seat->missing;
		seat->resend = true;
		vk16xx_seat_changed(seat);
	}
}

static void end_read(struct vk16xx_seat *seat, int error)
{
	seat->read_error = error;
	if (error && error != -ENXIO)
		recover(seat, error);
}

/* Returns the time that it took. */
static s64 poll(struct vk16xx_seat *seat)
{
	s64 took, start = ktime_get();
	u64 pressed;

	WRITE_ONCE(seat->reads, seat->reads + 1);
	end_read(seat, vk16xx_link_read_keys(seat->link, &pressed));
	took = ktime_get() - start;
	if (!seat->read_error && (!seat->quickest_read || took < seat->quickest_read))
		seat->quickest_read = took;
	note_presence(seat, VK16XX_WORK_KEYS, seat->read_error);

	/* If this read was held up on its way, the chip may have answered that much later. */
	seat->polled_at = start;
	seat->confirm_at = 0;
	if (seat->listener->heard(seat->listener, pressed))
		seat->confirm_at = start + took - min(took, seat->quickest_read) +
				   VK16XX_KEY_CONFIRM_US * NSEC_PER_USEC;

	return took;
}

static s64 poll_time(const struct vk16xx_seat *seat)
{
	s64 due, paid = vk16xx_budget_paid(&seat->bus->account, VK16XX_WORK_KEYS);

	if (seat->halted || !seat->listener || !READ_ONCE(seat->listener->active))
		return NEVER;
	if (seat->confirm_at)
		return seat->confirm_at;

	due = seat->polled_at + ms_to_ktime(READ_ONCE(seat->listener->interval_ms));
	return max(due, min_t(s64, seat->polled_at + EAGER_NS, paid - VK16XX_CREDIT_NS / 2));
}

/* The chip whose poll is next, and when; NULL and NEVER if none is polled. */
static struct vk16xx_seat *next_poll(struct vk16xx_bus *bus, s64 *when)
{
	struct vk16xx_seat *seat, *next = NULL;

	*when = NEVER;
	if (!IS_ENABLED(CONFIG_VK16XX_KEYS))
		return NULL;

	list_for_each_entry(seat, &bus->seats, node) {
		s64 time = poll_time(seat);

		if (time < *when) {
			*when = time;
			next = seat;
		}
	}

	if (next)
		*when = max_t(s64, *when, vk16xx_budget_paid(&bus->account, VK16XX_WORK_KEYS) -
					  VK16XX_CREDIT_NS);
	return next;
}

static void begin_turn(struct vk16xx_seat *seat)
{
	WRITE_ONCE(seat->turns, seat->turns + 1);
	test_and_clear_bit(0, &seat->changed);
	if (seat->resend)
		seat->link->known = false;
	seat->resend = false;
	seat->image = seat->take(seat);
	seat->sending = true;
	seat->retry_at = 0;
}

/* Sends up to @room bytes of RAM, and ends the turn if that was all. */
static void send(struct vk16xx_seat *seat, unsigned int room)
{
	int ret = vk16xx_link_send_part(seat->link, &seat->image, room);

	seat->bus->held_up = 0;
	if (ret > 0)
		return;

	seat->sending = false;
	seat->send_error = ret;
	list_move_tail(&seat->node, &seat->bus->seats);
	note_presence(seat, VK16XX_WORK_FRAMES, ret);
	if (ret == -ENXIO)
		seat->retry_at = ktime_get() + MISSING_NS;
	else if (ret)
		recover(seat, ret);
}

static s64 turn_time(const struct vk16xx_seat *seat)
{
	s64 time = seat->refresh_ms ? seat->refresh_at : NEVER;

	if (seat->halted)
		return NEVER;
	if (seat->sending)
		return 0;
	/* A clone that never acknowledges does show what it is sent, so changes do not wait. */
	if (seat->retry_at && seat->send_error != -ENXIO)
		return seat->retry_at;
	if (seat->retry_at)
		time = seat->retry_at;
	if (test_bit(0, &seat->changed))
		return min_t(s64, time, seat->pace - (BURST - 1) * PACE_NS);

	return time;
}

/* The first chip in the queue that is ready at @now, or else the one that is ready soonest. */
static struct vk16xx_seat *next_turn(struct vk16xx_bus *bus, s64 now, s64 *when)
{
	struct vk16xx_seat *seat, *next = NULL;

	*when = NEVER;
	list_for_each_entry(seat, &bus->seats, node) {
		s64 time = max(turn_time(seat), now);

		if (time < *when) {
			*when = time;
			next = seat;
		}
	}

	*when = max_t(s64, *when,
		      vk16xx_budget_paid(&bus->account, VK16XX_WORK_FRAMES) - VK16XX_CREDIT_NS);
	return next;
}

static void begin_own_turn(struct vk16xx_seat *seat, s64 now)
{
	s64 period = ms_to_ktime(seat->refresh_ms);

	if (period && seat->refresh_at <= now) {
		seat->resend = true;
		seat->refresh_at += period;
		if (seat->refresh_at <= now)
			seat->refresh_at = now + period;
	}

	seat->pace = max(seat->pace, now) + PACE_NS;
	begin_turn(seat);
}

/* Goes on with the turn of @seat, unless a poll is due. */
static enum vk16xx_work advance_turn(struct vk16xx_seat *seat, s64 now)
{
	struct vk16xx_bus *bus = seat->bus;
	struct vk16xx_seat *polled;
	s64 when;

	polled = next_poll(bus, &when);
	if (!polled || bus->held_up > PATIENCE_NS) {
		send(seat, VK16XX_RAM_MAX);
	} else if (when > now) {
		send(seat, max_t(u32, 1, SLICE_NS / seat->link->port->byte_ns));
	} else {
		bus->held_up += poll(polled);
		return VK16XX_WORK_KEYS;
	}

	return VK16XX_WORK_FRAMES;
}

/* Does one thing and returns its kind, or else returns VK16XX_WORKS and when there is one. */
static enum vk16xx_work work_once(struct vk16xx_bus *bus, s64 *next)
{
	struct vk16xx_seat *seat;
	s64 now, when;

	guard(mutex)(&bus->lock);

	now = ktime_get();
	vk16xx_budget_begin(&bus->account);

	seat = next_turn(bus, now, next);
	if (*next <= now) {
		if (!seat->sending)
			begin_own_turn(seat, now);
		return advance_turn(seat, now);
	}

	seat = next_poll(bus, &when);
	if (seat && when <= now) {
		poll(seat);
		return VK16XX_WORK_KEYS;
	}

	*next = min(*next, when);
	return VK16XX_WORKS;
}

static int run_bus(void *data)
{
	struct vk16xx_bus *bus = data;
	enum vk16xx_work work;
	ktime_t next;

	while (!kthread_should_stop()) {
		/* A change after this wakes the thread, and one before it is seen below. */
		smp_store_mb(bus->woken, false);
		work = work_once(bus, &next);
		if (work != VK16XX_WORKS) {
			vk16xx_budget_charge(&bus->account, work);
			continue;
		}

		set_current_state(TASK_IDLE);
		if (!READ_ONCE(bus->woken) && !kthread_should_stop())
			schedule_hrtimeout(next == NEVER ? NULL : &next, HRTIMER_MODE_ABS);
		__set_current_state(TASK_RUNNING);
	}

	return 0;
}

/* Writers that share an open file queue where the freezer cannot reach, so each makes way. */
static bool must_leave(void)
{
	return fatal_signal_pending(current) || (signal_pending(current) && freezing(current));
}

static int lock_for_user(struct vk16xx_seat *seat)
{
	if (mutex_lock_killable(&seat->bus->lock))
		return -EINTR;
	if (!seat->halted)
		return 0;

	mutex_unlock(&seat->bus->lock);
	return -ESHUTDOWN;
}

static int send_for_user(struct vk16xx_seat *seat, unsigned int turns)
{
	bool polled = false;
	int ret;

	ret = lock_for_user(seat);
	if (ret)
		return ret;

	if (seat->turns == turns)
		begin_turn(seat);
	while (seat->sending && !must_leave())
		polled |= advance_turn(seat, ktime_get()) == VK16XX_WORK_KEYS;

	ret = seat->sending ? -ERESTARTSYS : seat->send_error;
	mutex_unlock(&seat->bus->lock);

	if (polled || ret)
		vk16xx_seat_wake(seat);
	return ret;
}

/*
 * Returns when the chip has every change that was made before the call. One
 * turn serves all who asked before it began, so a crowd of writers does not
 * make a long queue. What a killed caller leaves undone falls to the thread.
 */
int vk16xx_seat_sync(struct vk16xx_seat *seat)
{
	unsigned int turns = READ_ONCE(seat->turns);
	int ret;

	ret = down_killable(&seat->writers);
	if (!ret) {
		ret = send_for_user(seat, turns);
		up(&seat->writers);
	}
	if (ret == -EINTR || ret == -ESHUTDOWN)
		vk16xx_seat_changed(seat);

	return ret;
}

#ifdef CONFIG_VK16XX_CHARDEV
/* Returns 0 if the chip answers, and -ENXIO if not. Any read since the call will do. */
int vk16xx_seat_ping(struct vk16xx_seat *seat)
{
	unsigned int reads = READ_ONCE(seat->reads);
	struct vk16xx_seat *polled;
	s64 when;
	int ret;

	ret = lock_for_user(seat);
	if (ret)
		return ret;

	polled = next_poll(seat->bus, &when);
	if (polled && when <= ktime_get()) {
		poll(polled);
		vk16xx_seat_wake(polled);
	}
	if (seat->reads == reads) {
		WRITE_ONCE(seat->reads, reads + 1);
		end_read(seat, vk16xx_link_ping(seat->link));
	}
	ret = seat->read_error;
	mutex_unlock(&seat->bus->lock);
	return ret;
}
#endif

#ifdef CONFIG_VK16XX_KEYS
/* Reads the keys for a listener that is not active yet, and confirms what it has heard. */
int vk16xx_seat_poll(struct vk16xx_seat *seat)
{
	bool settled = false;
	unsigned int reads = 0;

	while (reads < 2 && !settled) {
		if (mutex_lock_killable(&seat->bus->lock))
			return -EINTR;

		if (!seat->halted && seat->confirm_at <= ktime_get()) {
			poll(seat);
			reads++;
		}
		settled = seat->halted || !seat->confirm_at;
		mutex_unlock(&seat->bus->lock);

		if (reads < 2 && !settled)
			fsleep(VK16XX_KEY_CONFIRM_US);
	}

	return 0;
}

/* The listener that this replaces is not called after it returns. */
void vk16xx_seat_listen(struct vk16xx_seat *seat, struct vk16xx_listener *listener)
{
	guard(mutex)(&seat->bus->lock);

	seat->listener = listener;
}
#endif

static void restart_refresh(struct vk16xx_seat *seat, unsigned int ms)
{
	WRITE_ONCE(seat->refresh_ms, ms);
	seat->refresh_at = ktime_get() + ms_to_ktime(ms);
	vk16xx_seat_wake(seat);
}

int vk16xx_seat_set_refresh(struct vk16xx_seat *seat, unsigned int ms)
{
	if (mutex_lock_killable(&seat->bus->lock))
		return -EINTR;

	restart_refresh(seat, ms);
	mutex_unlock(&seat->bus->lock);
	return 0;
}

/* Sends the last changes, and then leaves the chip alone. */
void vk16xx_seat_halt(struct vk16xx_seat *seat, bool darken)
{
	guard(mutex)(&seat->bus->lock);

	if (seat->halted)
		return;

	seat->halted = true;
	begin_turn(seat);
	seat->image.keys_unused = true;
	if (darken)
		seat->image.brightness = 0;
	send(seat, VK16XX_RAM_MAX);
}

/* Assumes nothing about the chip, which may have been without power. */
int vk16xx_seat_resume(struct vk16xx_seat *seat)
{
	guard(mutex)(&seat->bus->lock);

	seat->halted = false;
	seat->resend = true;
	begin_turn(seat);
	while (seat->sending)
		advance_turn(seat, ktime_get());
	restart_refresh(seat, seat->refresh_ms);

	/* A chip may be plugged in later. */
	return seat->send_error == -ENXIO ? 0 : seat->send_error;
}

static struct vk16xx_bus *get_bus(struct device *dev, const void *wires)
{
	struct vk16xx_bus *bus;
	int ret;

	list_for_each_entry(bus, &buses, node)
		if (bus->wires == wires)
			return bus;

	bus = kzalloc_obj(*bus);
	if (!bus)
		return ERR_PTR(-ENOMEM);

	bus->wires = wires;
	mutex_init(&bus->lock);
	INIT_LIST_HEAD(&bus->seats);
	bus->thread = kthread_run(run_bus, bus, "vk16xx/%s", dev_name(dev));
	if (IS_ERR(bus->thread)) {
		ret = PTR_ERR(bus->thread);
		kfree(bus);
		return ERR_PTR(ret);
	}

	list_add(&bus->node, &buses);
	return bus;
}

static void leave(void *data)
{
	struct vk16xx_seat *seat = data;
	struct vk16xx_bus *bus = seat->bus;
	bool last;

	vk16xx_seat_halt(seat, !seat->retain);

	guard(mutex)(&buses_lock);

	mutex_lock(&bus->lock);
	list_del(&seat->node);
	last = list_empty(&bus->seats);
	mutex_unlock(&bus->lock);
	if (!last)
		return;

	kthread_stop(bus->thread);
	list_del(&bus->node);
	mutex_destroy(&bus->lock);
	kfree(bus);
}

static int join(struct vk16xx_seat *seat)
{
	guard(mutex)(&buses_lock);

	seat->bus = get_bus(seat->dev, seat->link->port->bus);
	if (IS_ERR(seat->bus))
		return PTR_ERR(seat->bus);

	guard(mutex)(&seat->bus->lock);

	list_add_tail(&seat->node, &seat->bus->seats);
	return 0;
}

static void limit_complaints(struct ratelimit_state *limit)
{
	ratelimit_state_init(limit, COMPLAINT_INTERVAL, 1);
	ratelimit_set_flags(limit, RATELIMIT_MSG_ON_RELEASE);
}

/**
 * devm_vk16xx_seat_take() - put a chip in the schedule of its bus, halted
 * @seat: zeroed, but for the members before its bus
 *
 * Return: 0 or an errno.
 */
int devm_vk16xx_seat_take(struct vk16xx_seat *seat)
{
	int ret;

	sema_init(&seat->writers, 1);
	seat->halted = true;
	seat->refresh_ms = DEFAULT_REFRESH_MS;
	limit_complaints(&seat->absences);
	limit_complaints(&seat->errors);

	ret = join(seat);
	if (ret)
		return ret;

	return devm_add_action_or_reset(seat->dev, leave, seat);
}
