/* A lent pool gives the answers of one thread, reports on the calling thread, and can be cancelled.
 * `make test-threads` runs this under ThreadSanitizer too. */
#include <pthread.h>

#include "check.h"

typedef struct {
    LadderTask task;
    void *argument;
} Job;

static pthread_t caller;
static unsigned joins_on_caller, reports, reports_allowed;

static void *run(void *job) {
    const Job *own = job;
    own->task(own->argument);
    return NULL;
}

static void join(void *context, LadderTask task, void *here, void *elsewhere) {
    CHECK(context == &joins_on_caller);
    if (pthread_equal(pthread_self(), caller)) joins_on_caller++;
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, run, &(Job){task, elsewhere}) == 0);
    task(here);
    CHECK(pthread_join(thread, NULL) == 0);
}

static int32_t listen(void *context, uint32_t done, uint32_t total) {
    CHECK(context == &reports && done <= total && pthread_equal(pthread_self(), caller));
    return ++reports > reports_allowed;
}

static void compare(size_t count, uint32_t width, LadderQuantity quantity, uint32_t workers) {
    LadderRow *rows = band(count, width, 2);
    unsigned char for_rows[4096];
    LadderSizes sizes;
    OK(ladder_parallel_sizes(rows, count, 2, quantity, 40, workers, &sizes, for_rows, sizeof for_rows));
    size_t limbs = (size_t)sizes.limb_count, values = (size_t)sizes.value_count, size = (size_t)sizes.fastest_workspace;
    size_t bytes = limbs * values * sizeof(uint32_t);
    uint32_t *alone = garbage(bytes), *shared = garbage(bytes);
    void *workspace = garbage(size);
    LadderPool pool = {workers, join, &joins_on_caller};
#define EVALUATE \
    ladder_evaluate_parallel(rows, count, 2, quantity, 40, 0, listen, &reports, &pool, shared, limbs, values, workspace, size)

    reports = joins_on_caller = 0, reports_allowed = 2;
    EXPECT(LADDER_ERROR_CANCELLED, EVALUATE);
    CHECK(is_untouched(shared, bytes) && reports == 3);
    reports_allowed = UINT32_MAX;
    OK(EVALUATE);
    OK(ladder_evaluate(rows, count, 2, quantity, 40, alone, limbs, values, workspace, size));
    CHECK(memcmp(alone, shared, bytes) == 0 && joins_on_caller > 0);
    pool.join = NULL;
    EXPECT(LADDER_ERROR_NULL_POINTER, EVALUATE);
    free(rows), free(alone), free(shared), free(workspace);
}

int main(void) {
    caller = pthread_self();
    compare(120, 10, LADDER_QUANTITY_MULTIPLICITY, 2);
    compare(120, 10, LADDER_QUANTITY_HILBERT_FUNCTION, 3);
    compare(120, 60, LADDER_QUANTITY_EXCITED_DIAGRAMS, 2);
    compare(12, 13, LADDER_QUANTITY_H_VECTOR, 5);
    compare(12, 13, LADDER_QUANTITY_HILBERT_POLYNOMIAL, 4);
    return 0;
}
