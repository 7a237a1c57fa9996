/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _VK16XX_JOB_H
#define _VK16XX_JOB_H

#include <linux/atomic.h>
#include <linux/hrtimer.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#define VK16XX_NEVER	KTIME_MAX

/**
 * struct vk16xx_job - a work item with a timer and a result
 * @due: returns the time at which @run should next be called; 0 means now
 * @run: does one short piece of work. A long operation takes several runs.
 * @queue: the workqueue of the bus, on which @due and @run are called
 * @work: the work item
 * @timer: queues @work. A delayed work's jiffies are too coarse for key polls.
 * @stopped: the job is disabled; @due and @run are not called
 * @waiters: the callers of vk16xx_job_wait()
 * @requests: counts the calls to vk16xx_job_wait(); each call is one request
 * @serving: the value of @requests at the last vk16xx_job_begin()
 * @served: the value of @serving at the last vk16xx_job_finish()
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

/* Makes the job check again whether it is due. May be called from any context. */
static inline void vk16xx_job_kick(struct vk16xx_job *job)
{
	queue_work(job->queue, &job->work);
}

/*
 * The job itself calls these functions. At the start of an operation, vk16xx_job_begin() notes
 * which callers are waiting. At the end, vk16xx_job_finish() gives those callers the result.
 * Callers that arrive in between wait for the next operation.
 */
bool vk16xx_job_is_awaited(const struct vk16xx_job *job);
void vk16xx_job_begin(struct vk16xx_job *job);
void vk16xx_job_finish(struct vk16xx_job *job, int result);

#endif
