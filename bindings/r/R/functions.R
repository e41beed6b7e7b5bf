# An argument that is NULL has the library's default.

truncate <- function(x, rho, mean = NULL, center = NULL, shape = NULL) {
  # This function masks the one that truncates a file.
  if (inherits(x, "connection")) return(base::truncate(x))
  compute("truncate", "untruncate_truncation", list(x = x, rho = rho, mean = mean, center = center, shape = shape))
}

reconstruct <- function(x, rho, method = NULL, count = NULL, strength = NULL, order = NULL, expansion_point = NULL,
                        splitting = NULL, exact_count = NULL, mean = NULL, center = NULL, shape = NULL) {
  compute("reconstruct", "untruncate_reconstruction", list(
    x = x, rho = rho, method = method, count = count, strength = strength, order = order,
    expansion_point = expansion_point, splitting = splitting, exact_count = exact_count, mean = mean, center = center,
    shape = shape
  ))
}

fit <- function(x, rho = NULL, center = NULL, shape = NULL, transform = NULL, replace_zeros = NULL) {
  x <- numbers(x, "x")
  if (!is.null(x) && length(dim(x)) < 2L) x <- as.matrix(x)
  results <- compute("fit", "untruncate_fit", list(
    x = x, rho = rho, center = center, shape = shape, transform = transform, replace_zeros = replace_zeros,
    names = colnames(x)
  ))
  for (name in c("support", "is_outlier", "squared_distances")) names(results[[name]]) <- rownames(x)
  results$outliers <- which(results$is_outlier)

  # The names of robustbase::covMcd.
  results[c("center", "cov", "cor", "mah")] <- results[c("mean", "covariance", "correlation", "squared_distances")]
  results$n.obs <- results$kept + length(results$outliers)
  results
}

pwchisq <- function(q, weights, lower.tail = TRUE, log.p = FALSE) {
  if (is.object(q)) q <- numbers(q, "q")
  if (is.object(weights)) weights <- numbers(weights, "weights")
  arguments <- list(q = c(q), weights = weights, lower_tail = lower.tail, log = log.p)
  q[] <- call_library("probability", arguments)$probability
  q
}
