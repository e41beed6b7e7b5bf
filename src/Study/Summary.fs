namespace Untruncate.Study

open System
open MathNet.Numerics.Statistics

/// A quantity estimated from replicates, with its standard error. Either is NaN if the replicates are too few.
[<Struct>]
type Measured =
    {
        /// The estimate, such as a mean over the replicates.
        Value: float
        /// One standard error, in the unit of Value.
        Error: float
    }

/// How the estimates of one eigenvalue fell, over the replicates that have one.
type Summary =
    {
        /// The number n of replicates with an answer.
        Count: int
        /// The mean of the estimate less the truth.
        Bias: Measured
        /// s², with the divisor n − 1.
        Variance: Measured
        /// The mean of (estimate − truth)².
        MeanSquaredError: Measured
        /// The middle estimate itself, and not its error. NaN if there is none.
        Median: float
        /// The upper quartile of the estimates less the lower. Unlike the variance, it withstands a heavy tail.
        InterquartileRange: float
        /// Whether some estimate lies so far out that the moments and their errors cannot be trusted.
        HasHeavyTail: bool
    }

/// Statistics of a column of replicates, in which NaN stands for no answer.
[<RequireQualifiedAccess>]
module Replicates =
    /// Below this many, a mean is too far from normal for its standard error to decide anything.
    [<Literal>]
    let Enough = 30

    /// Six interquartile ranges are 8σ of a normal distribution, which passes them once in 10¹⁵ draws.
    [<Literal>]
    let private FarOut = 6.0

    /// The values that are not NaN, in their order.
    let internal answers (values: float[]) : float[] =
        values |> Array.filter (Double.IsNaN >> not)

    /// The mean, and the central moments m₂ and m₄ in a unit that keeps fourth powers in range.
    let private moments (values: float[]) : float * float * float * float =
        let count = float values.Length
        let mean = Array.sum values / count
        let mutable unit = Double.Epsilon
        let mutable second = 0.0
        let mutable fourth = 0.0

        for value in values do
            unit <- max unit (abs (value - mean))

        for value in values do
            let deviation = (value - mean) / unit
            second <- second + deviation * deviation
            fourth <- fourth + deviation * deviation * deviation * deviation

        mean, unit, second / count, fourth / count

    /// The average, with the standard error s/√n. One NaN among the values makes both NaN.
    let mean (values: float[]) : Measured =
        let centre, unit, second, _ = moments values

        {
            Value = centre
            Error = unit * sqrt (second / float (values.Length - 1))
        }

    /// The unbiased variance s². Its error is s²·√(2/(n − 1) + κ/n), with κ the excess kurtosis.
    let internal variance (values: float[]) : Measured =
        let _, unit, second, fourth = moments values
        let count = float values.Length
        let value = unit * unit * second * count / (count - 1.0)

        let kurtosis =
            if second = 0.0 then
                0.0
            else
                fourth / (second * second) - 3.0

        {
            Value = value
            Error = value * sqrt (2.0 / (count - 1.0) + kurtosis / count)
        }

    let internal summarise (truth: float) (column: float[]) : Summary =
        let sorted = answers column
        Array.Sort sorted
        let errors = sorted |> Array.map (fun value -> value - truth)

        // Definition 7 of Hyndman and Fan, The American Statistician 50 (1996), which is the default of R.
        let quantile level =
            SortedArrayStatistics.QuantileCustom(sorted, level, QuantileDefinition.R7)

        let median, range = quantile 0.5, quantile 0.75 - quantile 0.25

        {
            Count = sorted.Length
            Bias = mean errors
            Variance = variance sorted
            MeanSquaredError = errors |> Array.map (fun error -> error * error) |> mean
            Median = median
            InterquartileRange = range
            HasHeavyTail =
                sorted.Length >= Enough
                && max (Array.last sorted - median) (median - sorted[0]) > FarOut * range
        }

    /// The mean of the first column less that of the second, each over its own answers. The error allows for the
    /// replicates that they share, which is what lets two close estimators be told apart.
    let internal difference (first: float[]) (second: float[]) : Measured =
        let influence (column: float[]) =
            let present = answers column

            let centre, share =
                Array.average present, float column.Length / float present.Length

            centre,
            column
            |> Array.map (fun value -> if Double.IsNaN value then 0.0 else (value - centre) * share)

        let (left, ofLeft), (right, ofRight) = influence first, influence second

        { mean (Array.map2 (-) ofLeft ofRight) with
            Value = left - right
        }
