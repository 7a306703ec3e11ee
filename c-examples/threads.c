/* Lends POSIX threads to the library, and prints the multiplicity of a band with 96 rows.
 * Usage: threads [WORKERS] */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

#include "ladder.h"

enum { ROW_COUNT = 96 };

typedef struct {
    LadderTask task;
    void *argument;
} Job;

static void *run_job(void *job) {
    ((Job *)job)->task(((Job *)job)->argument);
    return NULL;
}

/* A new thread for each task is the simplest pool. If none can be had, this thread does both tasks. */
static void join(void *context, LadderTask task, void *here, void *elsewhere) {
    (void)context;
    Job job = {task, elsewhere};
    pthread_t thread;
    bool has_started = pthread_create(&thread, NULL, run_job, &job) == 0;
    task(here);
    if (has_started) {
        pthread_join(thread, NULL);
    } else {
        task(elsewhere);
    }
}

static void check(LadderStatus status) {
    if (status == LADDER_OK) return;
    fprintf(stderr, "error: %s\n", ladder_status_message(status));
    exit(1);
}

int main(int argc, char **argv) {
    LadderPool pool = {argc > 1 ? (uint32_t)strtoul(argv[1], NULL, 10) : 2, join, NULL};
    LadderRow rows[ROW_COUNT];
    for (uint32_t i = 0; i < ROW_COUNT; i++) rows[i] = (LadderRow){2 * i + 1, 2 * i + 60};

    /* The size query needs room for a copy of the rows. */
    unsigned char for_rows[sizeof rows + 8];
    LadderSizes sizes;
    check(ladder_parallel_sizes(rows, ROW_COUNT, 1, LADDER_QUANTITY_MULTIPLICITY, 0, pool.workers, &sizes, for_rows,
                                sizeof for_rows));

    size_t limb_count = (size_t)sizes.limb_count, workspace_size = (size_t)sizes.fastest_workspace;
    size_t text_size = 10 * limb_count + 2;
    uint32_t *limbs = malloc(limb_count * sizeof *limbs);
    void *workspace = malloc(workspace_size);
    char *text = malloc(text_size);
    /* The library refuses a null pointer, so a failed allocation ends in an error too. */
    check(ladder_evaluate_parallel(rows, ROW_COUNT, 1, LADDER_QUANTITY_MULTIPLICITY, 0, 0, NULL, NULL, &pool, limbs,
                                   limb_count, 1, workspace, workspace_size));
    check(ladder_decimal(limbs, limb_count, text, text_size));
    puts(text);
    free(limbs);
    free(workspace);
    free(text);
    return 0;
}
