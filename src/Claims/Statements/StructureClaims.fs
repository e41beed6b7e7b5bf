/// Section 3.1: the structure of the known term 𝒢⁽ⁿ⁾, and the γ tables, in rationals.
module internal Untruncate.Claims.StructureClaims

open Rationals
open Untruncate.Exact
open Untruncate.Claims.Vocabulary

let private digits (numbers: int seq) : string =
    String.concat "" (Seq.map string numbers)

/// In the notation of PrintedTables.
let private structure (row: GammaRow) : string =
    [ for order in row.Own -> $"l{order}" ]
    @ List.sort [ for zeta in row.Zetas -> "z" + digits zeta ]
    |> String.concat " "

/// Every row of the general tables up to order 8, against what is said of it.
let private everyRow (sides: int -> GammaRow -> 'T * 'T) : Check =
    seq {
        for n in 2..8 do
            for row in GammaTable.Derive(n, true).Rows do
                let actual, expected = sides n row
                $"order {n}, row {structure row}", actual, expected
    }
    |> Exhaustive.equal "every row of orders 2 to 8, for all v and any μ̃"

let private ratios =
    Claim.holds
        "known-term-ratios"
        [ "(3.16)"; "(3.24)" ]
        "𝒢⁽ⁿ⁾ is a combination of χ² ratios with at most n + 1 factors and K ≤ n + 1."
    <| everyRow (fun n row ->
        row.Entries
        |> Seq.forall (fun e -> e.Ratio.Count <= n + 1 && Seq.sum e.Ratio <= n + 1),
        true)

let private summands =
    let instances (n: int) =
        let descending =
            tuples [ 0 .. n + 1 ] (n + 1)
            |> List.filter (fun ks -> ks = List.sortDescending ks)

        let restricted =
            descending |> List.filter (fun ks -> List.sum ks <= n + 1) |> List.map digits

        [
            $"the count at n = {n}", string descending.Length, string (Counting.Binomial(2 * n + 2, n + 1))
            for printed in
                List.tryItem (n - 1) [ "00 10 11 20"; "000 100 110 111 200 210 300" ]
                |> Option.toList do
                $"the summands at n = {n}", String.concat " " restricted, printed
        ]

    Claim.holds
        "known-term-summands"
        [ "(3.17)"; "(3.18)" ]
        "Without K ≤ n + 1 the sum (3.16) has C(2n + 2, n + 1) summands. With it, orders 1 and 2 have those printed."
    <| Exhaustive.equal "n ≤ 4" (Seq.collect instances [ 1..4 ])

let private dimensions =
    Claim.holds
        "coefficient-dimensions"
        [ "(3.19)"; "(3.20)" ]
        "Each monomial of a c-coef has degree n and perturbative dimension n, and holds no term of order n or more."
    <| everyRow (fun n row ->
        let orders = Seq.append row.Own (Seq.collect id row.Zetas) |> List.ofSeq
        (row.TildePower + orders.Length, List.sum orders, List.max orders < n), (n, n, true))

let private structures =
    let instance (place: string) (actual: Lazy<string seq>) (printed: string) =
        seq {
            place,
            actual.Value |> Seq.distinct |> Seq.sort |> String.concat ", ",
            printed.Split ", " |> Array.sort |> String.concat ", "
        }

    let rows (n: int) (general: bool) =
        lazy (Seq.map structure (GammaTable.Derive(n, general).Rows))

    let zetas (n: int) =
        [
            for row in GammaTable.Derive(n, true).Rows do
                for zeta in row.Zetas -> "z" + digits zeta
        ]

    let newZetas (n: int) =
        lazy (Seq.except (zetas (n - 1)) (zetas n))

    let centred = "l1 l1 l1, l1 z11, z111, l1 l2, l1 z2, z12"

    Claim.holds
        "perturbative-structures"
        (Paper.equations "3" 21 23 @ [ "(3.25)"; "(3.26)"; "(3.37)" ])
        "The printed lists of ζ and of structures are complete, and each of their members occurs."
    <| Exhaustive.equal
        "the six lists, for all v"
        (Seq.concat
            [
                instance "(3.21)" (newZetas 2) "z1, z11"
                instance "(3.22)" (newZetas 3) "z2, z12, z111"
                instance "(3.23)" (newZetas 4) "z3, z13, z22, z112, z1111"
                instance "(3.25)" (rows 2 true) "l1 l1, l1 z1, z1 z1, z11"
                instance "(3.26)" (rows 3 true) $"{centred}, l1 l1 z1, l1 z1 z1, z1 z1 z1, z1 z11, l2 z1, z1 z2"
                instance "(3.37)" (rows 3 false) centred
            ])

let private zeroSums =
    Claim.holds "zero-sum-rows" [ "Proposition 3.1"; "(3.27)" ] "The γ of each structure add up to 0."
    <| everyRow (fun _ row ->
        (Seq.fold (fun (sum: Rational) (e: GammaEntry) -> sum + e.Gamma) Rational.Zero row.Entries).CanonicalForm,
        Rational.Zero)

/// A cell that one table lacks is 0 there, so a missing row or column shows.
let agreesWithDerivation (table: PrintedTables.Table) : Check =
    seq {
        let printed =
            Map
                [
                    for row, entries in table.Rows do
                        for column, entry in Array.zip (table.Columns.Split ' ') (entries.Split ' ') ->
                            (row, column), entry
                ]

        let derived =
            Map
                [
                    for row in GammaTable.Derive(table.Order, table.IsGeneral).Rows do
                        for entry in row.Entries -> (structure row, digits entry.Ratio), string entry.Gamma
                ]

        for row, column in Seq.distinct (Seq.append printed.Keys derived.Keys) do
            let cell (cells: Map<string * string, string>) =
                defaultArg (cells.TryFind(row, column)) "0"

            $"row {row}, column {column}", cell printed, cell derived
    }
    |> Exhaustive.equal "every cell, for all v"

let private tables =
    [
        for number, table in [ 1, PrintedTables.one; 2, PrintedTables.two; 3, PrintedTables.three ] ->
            Claim.holds
                $"gamma-table-{number}"
                [ $"Table {number}" ]
                $"The printed γ of order {table.Order} are those of the derivation, and none is missing."
                (agreesWithDerivation table)
    ]

let all: Claim list =
    [ ratios; summands; dimensions; structures; zeroSums ] @ tables
