/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_JOB_H
#define _VK16XX_JOB_H

#include <linux/atomic.h>
#include <linux/hrtimer.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#define VK16XX_NEVER	KTIME_MAX

/**
 * struct vk16xx_job - a work item that runs when it is due, and that callers can wait for
 * @due: returns the time at which @run should next be called; 0 means now
 * @run: does one short piece of work
 * @queue: the workqueue of the bus, on which @due and @run are called
 * @work: the work item
 * @timer: queues @work. A delayed work's jiffies are too coarse for key polls.
 * @stopped: @due and @run are not called
 * @waiters: the callers of vk16xx_job_wait()
 * @requests: number of calls to vk16xx_job_wait() so far
 * @serving: number of the last request that the current run will answer
 * @served: number of the last request that has been answered
 * @result: what was given to vk16xx_job_finish()
 */
struct vk16xx_job {
	ktime_t (*due)(struct vk16xx_job *job);
	void (*run)(struct vk16xx_job *job);
	struct workqueue_struct *queue;
	struct work_struct work;
	struct hrtimer timer;
	bool stopped;
	wait_queue_head_t waiters;
	atomic_t requests;
	unsigned int serving;
	unsigned int served;
	int result;
};

void vk16xx_job_init(struct vk16xx_job *job, struct workqueue_struct *queue,
		     ktime_t (*due)(struct vk16xx_job *job), void (*run)(struct vk16xx_job *job));
void vk16xx_job_start(struct vk16xx_job *job);
void vk16xx_job_stop(struct vk16xx_job *job);
int vk16xx_job_wait(struct vk16xx_job *job);

/* Queues the job, which re-evaluates @due. May be called from any context. */
static inline void vk16xx_job_kick(struct vk16xx_job *job)
{
	queue_work(job->queue, &job->work);
}

/*
 * Called by the job itself. vk16xx_job_finish() wakes the callers who were already waiting at
 * the last vk16xx_job_begin().
 */
bool vk16xx_job_is_awaited(const struct vk16xx_job *job);
void vk16xx_job_begin(struct vk16xx_job *job);
void vk16xx_job_finish(struct vk16xx_job *job, int result);

#endif
