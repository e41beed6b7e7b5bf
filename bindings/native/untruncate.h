/*
 * Untruncate: a normal law that is seen only inside a ball or an ellipsoid. rho is always the SQUARED radius.
 *
 * Every function takes a list of named arguments, and writes a list of named results into the caller's buffer. An
 * argument that is left out has its default. docs/python-and-r.md says what the names mean.
 *
 *     double mu[] = {0.1, 0.3, 0.7, 1.2};
 *     untruncate_value arguments[] = {
 *         {.name = "x", .kind = UNTRUNCATE_VECTOR, .data = mu, .rows = 4},
 *         {.name = "rho", .kind = UNTRUNCATE_NUMBER, .number = 6},
 *     };
 *     untruncate_reply *reply = malloc(4096);
 *     if (untruncate_reconstruct(arguments, 2, reply, 4096) == UNTRUNCATE_OK)
 *         lambda = untruncate_find(reply, "eigenvalues")->data;
 *
 * The library never changes an argument, keeps no pointer, and returns nothing to free. It may be called from many
 * threads at once, and in a forked child. A fork waits until the calls of other threads have returned.
 */
#ifndef UNTRUNCATE_H
#define UNTRUNCATE_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    UNTRUNCATE_OK,
    UNTRUNCATE_INVALID_INPUT,  /* An argument is malformed or past a limit. */
    UNTRUNCATE_OUTSIDE_DOMAIN, /* No solution exists. The reply has smallest_rho. */
    UNTRUNCATE_NO_NORMAL_LAW,  /* The same, off the centre. */
    UNTRUNCATE_NO_CONVERGENCE, /* An answer could not be reached, or not verified. */
    UNTRUNCATE_FAILED,         /* The processor is too old, the library is incomplete, or memory ran out. */
    UNTRUNCATE_BUFFER_TOO_SMALL /* Call untruncate_collect with a buffer of reply->size bytes. */
} untruncate_status;

typedef enum {
    UNTRUNCATE_NUMBER,            /* number */
    UNTRUNCATE_COUNT,             /* number, which is whole */
    UNTRUNCATE_VECTOR,            /* data is double[rows] */
    UNTRUNCATE_MATRIX,            /* data is double[rows][columns] */
    UNTRUNCATE_MATRIX_BY_COLUMNS, /* data is double[columns][rows]; only as an argument */
    UNTRUNCATE_FLAGS,             /* data is unsigned char[rows], each 0 or 1; only as a result */
    UNTRUNCATE_TEXT,              /* data is UTF-8 that ends with a zero byte; a result has its length in rows */
    UNTRUNCATE_WARNING            /* as text, and the name is the warning's stable code; only as a result */
} untruncate_kind;

typedef struct {
    char name[48];
    untruncate_kind kind;
    /* Beside a matrix argument that was once of lower precision, the epsilon of that type, such as FLT_EPSILON. */
    double number;
    const void *data;
    size_t rows, columns;
} untruncate_value;

/* The start of the caller's buffer, which must hold at least this much. Its pointers last as long as it does. */
typedef struct {
    size_t size;                    /* The bytes that the whole reply takes. */
    const char *message;            /* Why the call failed, or "". */
    const untruncate_value *values; /* The results, and then the warnings. A failed call can have both too. */
    size_t count;
} untruncate_reply;

typedef untruncate_status untruncate_function(
    const untruncate_value *arguments, size_t count, untruncate_reply *reply, size_t capacity);

/*
 * x (eigenvalues or a covariance), rho; with a covariance also mean, center, shape
 * -> eigenvalues, alpha, log_alpha; for a centred law tail, log_tail; for a covariance mean, covariance
 */
untruncate_function untruncate_truncate;

/*
 * x (eigenvalues or a covariance), rho, method, order, expansion_point, splitting, exact_count, count, strength; with a
 * covariance also mean, center, shape
 * -> method, eigenvalues, mu; where they apply covariance, mean, standard_error, mean_error, condition, terms, residual,
 *    iterations
 */
untruncate_function untruncate_reconstruct;

/*
 * x (a table, with NaN for a missing value), rho, center, shape, transform, replace_zeros, and names once a column
 * -> mean, covariance, correlation, eigenvalues, mean_error, covariance_error, correlation_error, standard_error, rank,
 *    kept, cutoff; for each row support, is_outlier, squared_distances
 */
untruncate_function untruncate_fit;

/*
 * The distribution of the sum of weights[k] times a chi-square variable of one degree of freedom.
 * q (thresholds), weights, lower_tail (1 or 0), log (0 or 1) -> probability
 */
untruncate_function untruncate_probability;

/*
 * A table under a normal law, whose covariance is inverted on its range.
 * x, mean, covariance -> precision; for each row squared_distances, log_densities
 */
untruncate_function untruncate_measure;

/* Delivers this thread's last reply, which did not fit, with its status. Nothing is computed again. */
untruncate_status untruncate_collect(untruncate_reply *reply, size_t capacity);

/* The result or the warning of this name, or NULL. */
const untruncate_value *untruncate_find(const untruncate_reply *reply, const char *name);

#ifdef __cplusplus
}
#endif
#endif
