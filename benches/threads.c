/* The timing loop for several threads. It is apart from timer.c, which also links to earlier commits. */
#include "clock.h"

#include <pthread.h>

#include "ladder.h"

typedef struct {
    LadderTask task;
    void *argument;
} Job;

static void *run_job(void *job) {
    ((Job *)job)->task(((Job *)job)->argument);
    return NULL;
}

/* Starts a thread for each task, so the time includes that cost. */
static void join(void *context, LadderTask task, void *here, void *elsewhere) {
    (void)context;
    Job job = {task, elsewhere};
    pthread_t thread;
    int started = pthread_create(&thread, NULL, run_job, &job) == 0;
    task(here);
    if (started) {
        pthread_join(thread, NULL);
    } else {
        task(elsewhere);
    }
}

/* As `time_calls`, on this many threads. */
double time_parallel_calls(const LadderRow *rows, size_t row_count, LadderQuantity quantity, uint64_t degree,
                           uint32_t max_lanes, uint32_t *limbs, const LadderSizes *sizes, void *workspace,
                           size_t workspace_size, uint32_t workers, size_t calls) {
    const LadderPool pool = {workers, join, NULL};
    size_t limb_count = (size_t)sizes->limb_count, value_count = (size_t)sizes->value_count;
    double start = now();
    for (size_t i = 0; i < calls; i++) {
        LadderStatus status = ladder_evaluate_parallel(rows, row_count, 1, quantity, degree, max_lanes, NULL, NULL,
                                                       &pool, limbs, limb_count, value_count, workspace,
                                                       workspace_size);
        if (status != LADDER_OK) return -1;
    }
    return now() - start;
}
