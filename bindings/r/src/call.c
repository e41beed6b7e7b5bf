/* Between R's values and those of untruncate.h. R_alloc's memory is freed when the call returns, or fails. */
#include "untruncate.h"

#include <string.h>

#include <R.h>
#include <R_ext/Rdynload.h>
#include <Rinternals.h>

static untruncate_function *find_function(const char *name)
{
    return !strcmp(name, "truncate") ? untruncate_truncate
        : !strcmp(name, "reconstruct") ? untruncate_reconstruct
        : !strcmp(name, "fit") ? untruncate_fit
        : untruncate_probability;
}

static untruncate_value from_numbers(SEXP numbers)
{
    untruncate_value value = {.kind = UNTRUNCATE_VECTOR, .data = REAL(numbers), .rows = XLENGTH(numbers)};
    if (isMatrix(numbers)) {
        value.kind = UNTRUNCATE_MATRIX_BY_COLUMNS;
        value.rows = nrows(numbers);
        value.columns = ncols(numbers);
    }
    return value;
}

static SEXP to_r(const untruncate_value *value)
{
    R_xlen_t rows = value->rows, columns = value->columns;
    SEXP result;
    switch (value->kind) {
    case UNTRUNCATE_NUMBER:
        return ScalarReal(value->number);
    case UNTRUNCATE_COUNT:
        return ScalarInteger((int)value->number);
    case UNTRUNCATE_VECTOR:
    case UNTRUNCATE_MATRIX:
        result = value->kind == UNTRUNCATE_MATRIX ? allocMatrix(REALSXP, rows, columns) : allocVector(REALSXP, rows);
        double *entries = REAL(result);
        for (R_xlen_t i = 0; i < rows; i++) {
            for (R_xlen_t j = 0; j < columns; j++) {
                entries[j * rows + i] = ((const double *)value->data)[i * columns + j];
            }
        }
        return result;
    case UNTRUNCATE_FLAGS:
        result = allocVector(LGLSXP, rows);
        int *flags = LOGICAL(result);
        for (R_xlen_t i = 0; i < rows; i++) {
            flags[i] = ((const unsigned char *)value->data)[i];
        }
        return result;
    default:
        return ScalarString(mkCharCE(value->data, CE_UTF8));
    }
}

/* A list of the results. Warnings go into one element, named by their codes. A failure adds status and message. */
static SEXP to_list(const untruncate_reply *reply, untruncate_status status)
{
    size_t results = 0;
    while (results < reply->count && reply->values[results].kind != UNTRUNCATE_WARNING) {
        results++;
    }
    size_t warnings = reply->count - results, length = results + (warnings > 0) + 2 * (status != UNTRUNCATE_OK), k;
    SEXP list = PROTECT(allocVector(VECSXP, length)), names = PROTECT(allocVector(STRSXP, length));
    for (k = 0; k < results; k++) {
        SET_STRING_ELT(names, k, mkChar(reply->values[k].name));
        SET_VECTOR_ELT(list, k, to_r(&reply->values[k]));
    }
    if (warnings > 0) {
        SEXP messages = PROTECT(allocVector(STRSXP, warnings)), codes = PROTECT(allocVector(STRSXP, warnings));
        for (size_t i = 0; i < warnings; i++) {
            SET_STRING_ELT(codes, i, mkChar(reply->values[results + i].name));
            SET_STRING_ELT(messages, i, mkCharCE(reply->values[results + i].data, CE_UTF8));
        }
        setAttrib(messages, R_NamesSymbol, codes);
        SET_STRING_ELT(names, k, mkChar("warnings"));
        SET_VECTOR_ELT(list, k++, messages);
        UNPROTECT(2);
    }
    if (status != UNTRUNCATE_OK) {
        SET_STRING_ELT(names, k, mkChar("status"));
        SET_VECTOR_ELT(list, k++, ScalarInteger(status));
        SET_STRING_ELT(names, k, mkChar("message"));
        SET_VECTOR_ELT(list, k, ScalarString(mkCharCE(reply->message, CE_UTF8)));
    }
    setAttrib(list, R_NamesSymbol, names);
    UNPROTECT(2);
    return list;
}

/* NULL is an argument left out, and each string is one of its own. The library refuses a kind that it cannot use. */
static size_t convert(SEXP arguments, SEXP alive, untruncate_value *values)
{
    size_t count = 0;
    for (R_xlen_t i = 0; i < XLENGTH(arguments); i++) {
        SEXP argument = VECTOR_ELT(arguments, i);
        size_t first = count;
        if (isString(argument)) {
            for (R_xlen_t k = 0; k < XLENGTH(argument); k++) {
                const char *text = translateCharUTF8(STRING_ELT(argument, k));
                values[count++] = (untruncate_value){.kind = UNTRUNCATE_TEXT, .data = text};
            }
        } else if (isNumeric(argument)) {
            values[count++] = from_numbers(SET_VECTOR_ELT(alive, i, coerceVector(argument, REALSXP)));
        } else if (!isNull(argument)) {
            values[count++] = (untruncate_value){.kind = UNTRUNCATE_FLAGS};
        }
        for (; first < count; first++) {
            const char *name = CHAR(STRING_ELT(getAttrib(arguments, R_NamesSymbol), i));
            strncpy(values[first].name, name, sizeof values->name - 1);
        }
    }
    return count;
}

static SEXP native_call(SEXP function, SEXP arguments)
{
    size_t most = 0;
    for (R_xlen_t i = 0; i < XLENGTH(arguments); i++) {
        SEXP argument = VECTOR_ELT(arguments, i);
        most += isString(argument) ? XLENGTH(argument) : !isNull(argument);
    }
    SEXP alive = PROTECT(allocVector(VECSXP, XLENGTH(arguments)));
    untruncate_value *values = (untruncate_value *)R_alloc(most, sizeof *values);
    size_t count = convert(arguments, alive, values);

    untruncate_reply first[64], *reply = first;
    size_t capacity = sizeof first;
    untruncate_status status = find_function(CHAR(asChar(function)))(values, count, reply, capacity);
    if (status == UNTRUNCATE_BUFFER_TOO_SMALL) {
        capacity = reply->size;
        reply = (untruncate_reply *)R_alloc(capacity, 1);
        status = untruncate_collect(reply, capacity);
    }

    UNPROTECT(1);
    return to_list(reply, status);
}

void R_init_untruncate(DllInfo *library)
{
    static const R_CallMethodDef methods[] = {{"native_call", (DL_FUNC)native_call, 2}, {NULL, NULL, 0}};
    R_registerRoutines(library, NULL, methods, NULL, NULL);
    R_useDynamicSymbols(library, FALSE);
}
