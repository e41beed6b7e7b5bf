\name{reconstruct}
\alias{reconstruct}
\title{Undo a Truncation}
\description{Recovers the whole covariance of a normal law from its covariance inside a ball or an ellipsoid.}
\usage{
reconstruct(x, rho, method = NULL, count = NULL, strength = NULL,
            order = NULL, expansion_point = NULL, splitting = NULL,
            exact_count = NULL, mean = NULL, center = NULL, shape = NULL)
}
\arguments{
  \item{x}{The eigenvalues of the covariance inside, or that matrix.}
  \item{rho}{The \emph{squared} radius.}
  \item{method}{\code{"exact"}, which is the default, \code{"regularized"}, \code{"perturbative"}, \code{"pade"},
    \code{"mixed"} or \code{"fixed-point"}. If \code{x} comes from a sample, the regularized method is steadier than the
    exact one, and always has a solution.}
  \item{count}{The number of points inside. It turns on standard errors, and the regularized method needs it.}
  \item{strength}{The regularized method acts as if this many more points had escaped truncation.}
  \item{order, expansion_point}{Where the series ends, and the truncated variance about which it expands.}
  \item{splitting}{How the series spreads its terms: \code{"first-order"} or \code{"logarithmic"}.}
  \item{exact_count}{How many of the lowest eigenvalues the mixed method takes from the exact solution.}
  \item{mean}{With a matrix, the mean inside. The mean of the whole law is then recovered too.}
  \item{center, shape}{With a matrix, the region, as in \code{\link[untruncate]{truncate}}.}
}
\value{
A list of class \code{untruncate_reconstruction}, with \link[=summary.untruncate_fit]{print, summary and plot methods}.
What does not apply to the input or the method is left out.
  \item{eigenvalues, mu}{Those of the whole and of the truncated covariance: in the order given, or ascending for a
    matrix.}
  \item{covariance, mean}{Those of the whole law.}
  \item{standard_error, mean_error}{The standard errors of the eigenvalues and of the mean.}
  \item{condition}{The factor by which a relative error of \code{mu} grows in each eigenvalue.}
  \item{terms}{The terms of a series, with a row for each order from 0.}
  \item{method, residual, iterations}{How it was solved, and how well.}
}
\seealso{\link{untruncate-package}, for the warnings and errors.}
\examples{
reconstruct(c(0.0988, 0.2874, 0.6729, 1.1993), rho = 6)

set.seed(1)
points <- cbind(a = rnorm(2000), b = rnorm(2000, sd = 2))
seen <- points[rowSums(points^2) <= 6, ]
reconstruct(cov(seen), rho = 6, method = "regularized", count = nrow(seen))
}
