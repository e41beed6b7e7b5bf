\name{fit}
\alias{fit}
\title{The Mean and Covariance of a Table with Outliers}
\description{
Keeps the rows inside an ellipsoid, and undoes the shrinking that this causes. The result is deterministic, and does not
depend on the units of the columns. About 0.25\% of the rows of a clean sample are set aside too.
}
\usage{
fit(x, rho = NULL, center = NULL, shape = NULL, transform = NULL,
    replace_zeros = NULL)
}
\arguments{
  \item{x}{A matrix, data frame or vector, with one observation in each row. A row with a missing value is left out,
    with a warning.}
  \item{rho, center, shape}{The region, as in \code{\link[untruncate]{truncate}}, if the data was only ever seen inside
    a known one. By default the fit chooses its own.}
  \item{transform}{\code{"log"} or \code{"clr"} takes logarithms, or centred log-ratios, of each row first.}
  \item{replace_zeros}{If \code{TRUE}, each 0 is replaced by a small value before the transform.}
}
\value{
A list of class \code{untruncate_fit}, with \link[=summary.untruncate_fit]{print, summary and plot methods}.
  \item{mean, covariance, correlation}{Those of the whole law. Each has its standard errors under the same name with
    \code{_error} appended.}
  \item{eigenvalues, standard_error}{The eigenvalues of the covariance, ascending, and their standard errors.}
  \item{support, is_outlier}{For each row, whether it was fitted, and whether it was set aside. One with a missing value
    is neither.}
  \item{kept, outliers}{The number of rows fitted, and the positions of those set aside.}
  \item{squared_distances, cutoff}{The squared Mahalanobis distance of each row, and the one within which the law has
    99.75\% of its mass.}
  \item{rank}{The dimension in which the kept rows vary.}
  \item{center, cov, cor, mah, n.obs}{The same under the names that \code{robustbase::covMcd} uses, so that the result
    goes wherever that does. \code{n.obs} counts the complete rows.}
}
\seealso{\link{untruncate-package}, for the warnings and errors.}
\examples{
set.seed(1)
x <- cbind(length = rnorm(500, 20), mass = rnorm(500, 300, 10))
x[1:25, "mass"] <- 30
result <- fit(x)
result
result$outliers
princomp(covmat = result)
}
