\name{pwchisq}
\alias{pwchisq}
\title{The Distribution of a Weighted Chi-Square Sum}
\description{
The distribution function of \eqn{\sum_k w_k z_k^2}{sum(w * z^2)} for independent standard normal \eqn{z}. Both tails
keep their relative accuracy, and their logarithms do not underflow.
}
\usage{
pwchisq(q, weights, lower.tail = TRUE, log.p = FALSE)
}
\arguments{
  \item{q}{The thresholds.}
  \item{weights}{The weights \eqn{w}, none of them negative. Repeat one for more degrees of freedom.}
  \item{lower.tail}{Whether to give the probability of at most \code{q}, rather than of more.}
  \item{log.p}{Whether to give its natural logarithm.}
}
\value{A probability for each threshold, with the names and the dimensions of \code{q}.}
\examples{
pwchisq(c(1, 7, 20), weights = c(6, 3, 1))
pwchisq(1e5, weights = c(6, 3, 1), lower.tail = FALSE, log.p = TRUE)
}
