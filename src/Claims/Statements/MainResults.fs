namespace Untruncate.Claims

/// One of the results for which the paper is read, and the claims that together decide it.
type MainResult =
    {
        /// Where the paper has it.
        Place: string
        /// In a few words. The claims have the exact sentences.
        Summary: string
        /// The ids in the ledger of the claims on which it rests.
        ClaimIds: string list
    }

/// A short list that sums up the paper, out of all the claims of the ledger.
[<RequireQualifiedAccess>]
module MainResults =
    let private result (place: string) (summary: string) (ids: string list) : MainResult =
        {
            Place = place
            Summary = summary
            ClaimIds = ids
        }

    /// From the problem, through the series, to the estimators.
    let all: MainResult list =
        [
            result "Section 1" "Truncation keeps the axes of Σ." [ "covariances-commute" ]
            result "Appendix A" "Different spectra have different truncations." [ "truncation-injective" ]
            result "(1.3)" "The truncations are all μ > 0 with Σμ + 2μₖ < ρ." [ "image-in-domain"; "domain-in-image" ]
            result "(B.12)" "The outer face is the convex hull of the cusps." [ "hull-is-face" ]
            result "Proposition 2.1" "At equal eigenvalues the integrals are χ² laws." [ "tallis-integrals" ]
            result "Proposition 2.4" "Their derivatives have a closed form." [ "tallis-derivatives" ]
            result "(3.14)" "Each order of the series has one solution." [ "tallis-determinant" ]
            result "Proposition 3.1" "Each row of a γ table adds up to 0." [ "zero-sum-rows" ]
            result "Proposition 3.2" "About the mean, the first order adds up to 0." [ "first-order-sum" ]
            result "Tables 1 to 3" "The γ of orders 2 to 4 are as printed." [ for n in 1..3 -> $"gamma-table-{n}" ]
            result "(4.10)" "The first order has the sign of μₖ − μ̄." [ "first-order-sign" ]
            result "(4.20)" "Ξ > 0, so the second order is positive." [ "xi-for-all-x"; "second-order-sign" ]
            result "Section 5" "Bias and variance settle like 1/N." [ "finding-i"; "finding-ii"; "finding-iii" ]
            result "Section 5" "The upper λ get noisier with each order." [ "finding-iv" ]
            result "Section 5" "The lower λ get steadier with each order." [ "finding-v" ]
        ]
