// SPDX-License-Identifier: GPL-2.0-only
/* A job is a work item with a timer. Callers can wait for it to finish its next operation. */

#include <linux/freezer.h>
#include <linux/sched/signal.h>

#include "job.h"

/* A job with more to do requeues itself, so that other jobs on the bus can run in between. */
static void vk16xx_job_work(struct work_struct *work)
{
	struct vk16xx_job *job = container_of(work, struct vk16xx_job, work);
	ktime_t due;

	/* Pairs with the release in vk16xx_job_start(). */
	if (smp_load_acquire(&job->stopped))
		return;

	if (job->due(job) <= ktime_get())
		job->run(job);

	due = job->due(job);
	if (due == VK16XX_NEVER)
		hrtimer_try_to_cancel(&job->timer);
	else if (due > ktime_get())
		hrtimer_start(&job->timer, due, HRTIMER_MODE_ABS);
	else
		vk16xx_job_kick(job);
}

static enum hrtimer_restart vk16xx_job_timer(struct hrtimer *timer)
{
	vk16xx_job_kick(container_of(timer, struct vk16xx_job, timer));
	return HRTIMER_NORESTART;
}

/* @job must be zeroed. It does not run until vk16xx_job_start(). */
void vk16xx_job_init(struct vk16xx_job *job, struct workqueue_struct *queue,
		     ktime_t (*due)(struct vk16xx_job *job), void (*run)(struct vk16xx_job *job))
{
	job->due = due;
	job->run = run;
	job->queue = queue;
	job->stopped = true;
	INIT_WORK(&job->work, vk16xx_job_work);
	hrtimer_setup(&job->timer, vk16xx_job_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	init_waitqueue_head(&job->waiters);
}

void vk16xx_job_start(struct vk16xx_job *job)
{
	/* The release barrier lets the job see everything that the caller wrote before this. */
	smp_store_release(&job->stopped, false);
	vk16xx_job_kick(job);
}

/* When this returns, the job is neither running nor queued, unless it is kicked again. */
void vk16xx_job_stop(struct vk16xx_job *job)
{
	WRITE_ONCE(job->stopped, true);
	wake_up_all(&job->waiters);

	/* A last run may start the timer, and the timer may queue the work. */
	cancel_work_sync(&job->work);
	hrtimer_cancel(&job->timer);
	cancel_work_sync(&job->work);
}

static bool is_served(const struct vk16xx_job *job, unsigned int request)
{
	/* Pairs with the release in vk16xx_job_finish(). The counts may wrap. */
	return (int)(smp_load_acquire(&job->served) - request) >= 0;
}

/**
 * vk16xx_job_wait() - request an operation from a job, and wait for the result
 * @job: the job. It still runs if a signal ends the wait early.
 *
 * Return: the result of an operation that began after this call, -ERESTARTSYS if the caller is
 * being killed or frozen, or -ESHUTDOWN if the job is stopped.
 */
int vk16xx_job_wait(struct vk16xx_job *job)
{
	unsigned int request = atomic_inc_return(&job->requests);

	vk16xx_job_kick(job);

	/*
	 * Do not wait if the system is suspending. Many processes may be writing to one sysfs file,
	 * and sysfs lets them in one at a time. None of them can be frozen until it has had its
	 * turn. If every turn included a wait for the bus, suspend would time out.
	 */
	if (signal_pending(current) && freezing(current))
		return -ERESTARTSYS;

	if (wait_event_killable(job->waiters, is_served(job, request) || READ_ONCE(job->stopped)))
		return -ERESTARTSYS;

	return is_served(job, request) ? READ_ONCE(job->result) : -ESHUTDOWN;
}

bool vk16xx_job_is_awaited(const struct vk16xx_job *job)
{
	return atomic_read(&job->requests) != job->served;
}

void vk16xx_job_begin(struct vk16xx_job *job)
{
	job->serving = atomic_read_acquire(&job->requests);
}

void vk16xx_job_finish(struct vk16xx_job *job, int result)
{
	WRITE_ONCE(job->result, result);
	/* A waiter that sees its request served must see the result too. */
	smp_store_release(&job->served, job->serving);
	wake_up_all(&job->waiters);
}
