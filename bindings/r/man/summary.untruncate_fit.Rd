\name{summary.untruncate_fit}
\alias{print.untruncate_fit}
\alias{print.untruncate_reconstruction}
\alias{print.untruncate_truncation}
\alias{summary.untruncate_fit}
\alias{summary.untruncate_reconstruction}
\alias{summary.untruncate_truncation}
\alias{plot.untruncate_fit}
\alias{plot.untruncate_reconstruction}
\alias{plot.untruncate_truncation}
\alias{print.untruncate_summary}
\title{Show a Result}
\description{
\code{print} shows the estimate, and \code{summary} all of its tables. Both repeat the warnings.

\code{plot} draws the squared distances of a fit against chi-square quantiles: normal rows lie on the dashed line, the
cutoff is dotted, and outliers are red, at the right. For the other results it draws the eigenvalues.
}
\usage{
\method{print}{untruncate_fit}(x, digits = max(3L, getOption("digits") - 3L), ...)
\method{summary}{untruncate_fit}(object, ...)
\method{plot}{untruncate_fit}(x, xlab = "Chi-square quantile", ylab = "Squared distance",
     log = "xy", ...)
\method{plot}{untruncate_reconstruction}(x, xlab = "Axis", ylab = "Variance", ...)
\method{plot}{untruncate_truncation}(x, xlab = "Axis", ylab = "Variance inside", ...)
}
\arguments{
  \item{x, object}{A result of \code{\link{fit}}, \code{\link{reconstruct}} or \code{\link[untruncate]{truncate}}.}
  \item{digits}{The significant digits to show.}
  \item{xlab, ylab, log}{As in \code{\link{plot.default}}.}
  \item{\dots}{Passed on to \code{print} or \code{plot}.}
}
\value{\code{summary} returns a list of the tables. The others return their argument, invisibly.}
\examples{
result <- fit(log(trees))
summary(result)
plot(result)
plot(reconstruct(c(0.1, 0.3, 0.7, 1.2), rho = 6))
}
