# In the order of untruncate_status.
error_classes <- c("invalid_input", "outside_domain", "no_normal_law", "no_convergence", "failed")

fail <- function(message, status = 1L, smallest_rho = NULL) {
  class <- c(paste0("untruncate_", error_classes[status]), "untruncate_error")
  stop(errorCondition(message, smallest_rho = smallest_rho, class = class))
}

# The named results of one of the library's functions, with its warnings under their codes.
call_library <- function(name, arguments) {
  results <- .Call(native_call, name, arguments)
  notes <- results$warnings
  for (k in seq_along(notes)) {
    warning(warningCondition(notes[[k]], code = names(notes)[k], class = "untruncate_warning"))
  }
  if (!is.null(results$status)) fail(results$message, results$status, results$smallest_rho)
  results
}

# The same for a function of x. A bare vector has nothing to convert or to name, and looking would double its time.
compute <- function(name, class, arguments) {
  if (is.null(attributes(arguments$x))) {
    results <- call_library(name, arguments)
  } else {
    arguments <- plain_arguments(arguments)
    results <- with_names(call_library(name, arguments), arguments$x)
  }
  oldClass(results) <- class
  results
}

is_numbers <- function(x) is.numeric(x) || is.logical(x)

# A plain vector or matrix. A class can store its numbers in its own way, so it is asked for them.
numbers <- function(x, name) {
  if (is.data.frame(x)) {
    others <- names(x)[!vapply(x, is_numbers, NA)]
    if (length(others)) fail(sprintf("These columns of %s do not hold numbers: %s.", name, toString(others)))
    x[] <- lapply(x, numbers, name)
    return(as.matrix(x))
  }
  if (isS4(x)) x <- as.matrix(x)
  if (!is.null(x) && !is_numbers(x)) fail(sprintf("%s must hold real numbers.", name))
  if (is.object(x)) structure(as.double(x), dim = dim(x), dimnames = dimnames(x), names = names(x)) else x
}

variable_names <- function(x) if (is.matrix(x)) colnames(x) else names(x)

# x and what goes with it. They are matched by position, so names in another order would give a wrong answer silently.
plain_arguments <- function(arguments) {
  x <- arguments$x <- numbers(arguments$x, "x")
  if (length(dim(x)) > 2L) fail(sprintf("x has %d dimensions, and may have at most 2.", length(dim(x))))
  for (name in c("mean", "center", "shape")) {
    if (is.null(arguments[[name]])) next
    arguments[[name]] <- numbers(arguments[[name]], name)
    theirs <- variable_names(arguments[[name]])
    if (setequal(variable_names(x), theirs) && !identical(variable_names(x), theirs)) {
      fail(sprintf("%s has the variables of x in another order. Give both in one order.", name))
    }
  }
  arguments
}

# The names of a matrix go on every mean and matrix, and those of a vector on every list of eigenvalues.
with_names <- function(results, x) {
  labels <- variable_names(x)
  if (is.null(labels)) return(results)
  fields <- if (is.matrix(x)) {
    c("mean", "mean_error", "covariance", "covariance_error", "correlation", "correlation_error")
  } else {
    c("eigenvalues", "mu", "standard_error", "condition", "terms")
  }
  for (name in fields[fields %in% names(results)]) {
    if (is.matrix(results[[name]])) {
      dimnames(results[[name]]) <- list(if (is.matrix(x)) labels, labels)
    } else {
      names(results[[name]]) <- labels
    }
  }
  results
}
