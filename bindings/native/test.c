/* What only a caller in C can do. The numbers are tested from Python and R. */
#include "untruncate.h"

#include <assert.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void)
{
    double mu[] = {0.09880785758003321, 0.2874222644726587, 0.6729328581570598, 1.1993038182329634};
    untruncate_value arguments[] = {
        {.name = "x", .kind = UNTRUNCATE_VECTOR, .data = mu, .rows = 4},
        {.name = "rho", .kind = UNTRUNCATE_NUMBER, .number = 6},
        {.name = "metod", .kind = UNTRUNCATE_TEXT, .data = "pade"},
    };
    untruncate_reply header, *reply = memset(malloc(4096), 0x55, 4096);

    untruncate_status status = untruncate_reconstruct(arguments, 2, &header, sizeof header);
    if (status == UNTRUNCATE_FAILED) {
        puts(header.message);
        return 3;
    }

    /* A reply that does not fit is kept until it is collected, and then fills no more than its size. */
    assert(status == UNTRUNCATE_BUFFER_TOO_SMALL && header.count == 0 && header.size < 4096);
    assert(untruncate_collect(reply, header.size - 1) == UNTRUNCATE_BUFFER_TOO_SMALL);
    assert(untruncate_collect(reply, header.size) == UNTRUNCATE_OK && !*reply->message);
    assert(((char *)reply)[header.size] == 0x55);
    assert(fabs(((const double *)untruncate_find(reply, "eigenvalues")->data)[3] - 2.2) < 1e-13);
    assert(!untruncate_find(reply, "covariance"));
    assert(untruncate_collect(reply, 4096) == UNTRUNCATE_INVALID_INPUT);

    assert(untruncate_reconstruct(arguments, 3, reply, 4096) == UNTRUNCATE_INVALID_INPUT);
    assert(strstr(reply->message, "metod") && reply->count == 0);
    assert(untruncate_truncate(arguments, 2, NULL, 4096) == UNTRUNCATE_INVALID_INPUT);
    assert(untruncate_truncate(NULL, 2, reply, 4096) == UNTRUNCATE_INVALID_INPUT);
    arguments[0].data = NULL;
    assert(untruncate_fit(arguments, 1, reply, 4096) == UNTRUNCATE_INVALID_INPUT && strstr(reply->message, "null"));
    arguments[0].rows = (size_t)-1;
    assert(untruncate_fit(arguments, 1, reply, 4096) == UNTRUNCATE_INVALID_INPUT && strstr(reply->message, "limit"));
    return 0;
}
