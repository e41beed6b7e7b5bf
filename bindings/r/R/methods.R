# A summary is a title, some tables, and the warnings. Printing a result shows the first of its tables.

new_summary <- function(result, title, ...) {
  tables <- Filter(Negate(is.null), list(...))
  structure(c(list(title = title), tables, list(warnings = result$warnings)), class = "untruncate_summary")
}

print_summary <- function(summary, most, ...) {
  cat(summary$title, "\n", sep = "")
  tables <- setdiff(names(summary), c("title", "warnings"))
  for (name in tables[seq_along(tables) <= most]) {
    cat("\n", name, ":\n", sep = "")
    print(summary[[name]], ...)
  }
  for (message in summary$warnings) cat("", strwrap(paste("Warning:", message)), sep = "\n")
}

print.untruncate_summary <- function(x, digits = max(3L, getOption("digits") - 3L), ...) {
  print_summary(x, Inf, digits = digits, ...)
  invisible(x)
}

print.untruncate_fit <- function(x, digits = max(3L, getOption("digits") - 3L), ...) {
  print_summary(summary(x), 2L, digits = digits, ...)
  invisible(x)
}

print.untruncate_truncation <- print.untruncate_fit

print.untruncate_reconstruction <- print.untruncate_fit

summary.untruncate_truncation <- function(object, ...) {
  title <- sprintf("The region has the probability %.7g (its logarithm is %.7g).", object$alpha, object$log_alpha)
  new_summary(object, title,
    eigenvalues = object$eigenvalues, covariance = object$covariance, mean = object$mean,
    tail = c(tail = object$tail, log_tail = object$log_tail)
  )
}

summary.untruncate_reconstruction <- function(object, ...) {
  new_summary(object, sprintf("Reconstructed by the %s method.", object$method),
    eigenvalues = cbind(
      truncated = object$mu, whole = object$eigenvalues, std.error = object$standard_error, condition = object$condition
    ),
    covariance = object$covariance, mean = cbind(mean = object$mean, std.error = object$mean_error),
    terms = object$terms
  )
}

summary.untruncate_fit <- function(object, ...) {
  title <- sprintf("Rows: %d kept, %d set aside as outliers.", object$kept, length(object$outliers))
  new_summary(object, title,
    center = cbind(mean = object$mean, std.error = object$mean_error), covariance = object$covariance,
    correlation = object$correlation,
    eigenvalues = cbind(eigenvalue = object$eigenvalues, std.error = object$standard_error), outliers = object$outliers
  )
}

plot.untruncate_truncation <- function(x, xlab = "Axis", ylab = "Variance inside", ...) {
  plot(sort(x$eigenvalues), type = "b", xlab = xlab, ylab = ylab, ...)
  invisible(x)
}

plot.untruncate_reconstruction <- function(x, xlab = "Axis", ylab = "Variance", ...) {
  variances <- cbind(x$mu, x$eigenvalues)[order(x$mu), , drop = FALSE]
  graphics::matplot(variances, type = "b", pch = c(1, 19), lty = 2:1, col = 1, xlab = xlab, ylab = ylab, ...)
  graphics::legend("topleft", c("whole", "truncated"), pch = c(19, 1), lty = 1:2, bty = "n")
  invisible(x)
}

plot.untruncate_fit <- function(x, xlab = "Chi-square quantile", ylab = "Squared distance", log = "xy", ...) {
  # The outliers stand at the last quantile, so that they do not push the kept rows off the line.
  rows <- order(x$is_outlier, x$squared_distances, na.last = NA)
  quantiles <- stats::qchisq(stats::ppoints(x$kept), x$rank)[pmin(seq_along(rows), x$kept)]
  colours <- ifelse(x$is_outlier[rows], "firebrick", "black")
  plot(quantiles, x$squared_distances[rows], col = colours, xlab = xlab, ylab = ylab, log = log, ...)
  graphics::lines(quantiles, quantiles, lty = 2)
  graphics::abline(h = x$cutoff, lty = 3)
  invisible(x)
}
