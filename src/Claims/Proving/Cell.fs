namespace Untruncate.Claims

open Rationals
open Untruncate.Exact

/// Equal eigenvalues, and the closed range in which they lie.
type internal Side =
    {
        Count: int
        Least: Rational
        Greatest: Rational
    }

    member this.IsPoint: bool = this.Least = this.Greatest

    /// log(greatest/least).
    member this.Span: float = log (Doubles.Nearest(this.Greatest / this.Least))

/// The ascending spectra in a box, on which one comparison of a statement is to be shown.
type internal Cell =
    {
        Sides: Side list
        Obligation: int
        /// The larger box that slid onto this one, if there is one. It is not finished until this is.
        StandsFor: Side list option
    }

[<RequireQualifiedAccess>]
module internal Cell =
    let private larger (x: Rational) (y: Rational) = if x.CompareTo y < 0 then y else x
    let private smaller (x: Rational) (y: Rational) = if x.CompareTo y < 0 then x else y

    /// The spectra in which sides k and k + 1 are equal.
    let private tie (k: int) (cell: Cell) : Cell =
        let low, high = cell.Sides[k], cell.Sides[k + 1]

        let both =
            {
                Count = low.Count + high.Count
                Least = high.Least
                Greatest = low.Greatest
            }

        { cell with
            Sides = cell.Sides[.. k - 1] @ [ both ] @ cell.Sides[k + 2 ..]
        }

    /// Puts a side within new ends. The ends of the others follow, since the spectrum ascends, so no cell is empty.
    let private narrow (k: int) (least: Rational) (greatest: Rational) (cell: Cell) : Cell =
        let follow (j: int) (side: Side) =
            { side with
                Least = if j >= k then larger side.Least least else side.Least
                Greatest =
                    if j <= k then
                        smaller side.Greatest greatest
                    else
                        side.Greatest
            }

        let merge (side: Side) (later: Side list) =
            match later with
            | next :: rest when side.Least = next.Greatest ->
                { side with
                    Count = side.Count + next.Count
                }
                :: rest
            | _ -> side :: later

        { cell with
            Sides = List.foldBack merge (List.mapi follow cell.Sides) []
        }

    let split (k: int) (at: Rational) (cell: Cell) : Cell list =
        [
            narrow k cell.Sides[k].Least at cell
            narrow k at cell.Sides[k].Greatest cell
        ]

    /// Where the spectra of a cell end up when side k slides down or up as far as it can: on a face, or in a tie.
    let slide (k: int) (isDown: bool) (cell: Cell) : Cell list =
        let cell =
            { cell with
                StandsFor = cell.StandsFor |> Option.orElse (Some cell.Sides)
            }

        let stop, pair =
            if isDown then
                cell.Sides[k].Least, k - 1
            else
                cell.Sides[k].Greatest, k

        [
            narrow k stop stop cell
            if
                0 <= pair
                && pair + 1 < cell.Sides.Length
                && cell.Sides[pair].Greatest.CompareTo cell.Sides[pair + 1].Least > 0
            then
                tie pair cell
        ]

    /// One value for each eigenvalue, from one for each side.
    let spectrum (cell: Cell) (values: 'T seq) : 'T list =
        [
            for side, value in Seq.zip cell.Sides values do
                yield! List.replicate side.Count value
        ]

    /// A case whose eigenvalues are the sides. It has no values, only origins.
    let case (rho: Rational) (cell: Cell) : Case =
        let variable (k: int) (side: Side) =
            Real.Leaf(Bounds.whole, Origin.Side(k, (if side.IsPoint then Some side.Least else None)))

        Case(
            { Rho = nan; Lambda = [] },
            Real.Leaf(Bounds.whole, Origin.Radius rho),
            spectrum cell (List.mapi variable cell.Sides)
        )
