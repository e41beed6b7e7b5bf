/// Section 3.1: the structure of the known term 𝒢⁽ⁿ⁾, and the γ tables, in rationals.
module internal Untruncate.Claims.StructureClaims

open System.Collections.Concurrent
open Rationals
open Untruncate.Exact
open Untruncate.Claims.KnownTerm
open Untruncate.Claims.Vocabulary

let private digits (numbers: int seq) : string =
    String.concat "" (Seq.map string numbers)

/// In the notation of PrintedTables.
let private structure (own: int seq) (zetas: #seq<int> seq) : string =
    [ for order in own -> $"l{order}" ]
    @ List.sort [ for zeta in zetas -> "z" + digits zeta ]
    |> String.concat " "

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

/// Each printed list, beside the members that have a γ other than 0.
let private lists (table: int -> Structure list) : (string * string * string) list =
    let instance (place: string) (actual: string list) (printed: string) =
        place, String.concat ", " (set actual), String.concat ", " (set (printed.Split ", "))

    let occurring (n: int) =
        table n
        |> List.filter (fun row -> row.Entries |> List.exists (fun (_, gamma) -> not gamma.IsZero))

    let names (rows: Structure list) =
        [ for row in rows -> structure row.Own row.Zetas ]

    let zetas (n: int) =
        [ for zeta in List.collect _.Zetas (occurring n) -> "z" + digits zeta ]

    let newZetas (n: int) = List.except (zetas (n - 1)) (zetas n)
    let centred = "l1 l1 l1, l1 z11, z111, l1 l2, l1 z2, z12"

    [
        instance "(3.21)" (newZetas 2) "z1, z11"
        instance "(3.22)" (newZetas 3) "z2, z12, z111"
        instance "(3.23)" (newZetas 4) "z3, z13, z22, z112, z1111"
        instance "(3.25)" (names (occurring 2)) "l1 l1, l1 z1, z1 z1, z11"
        instance "(3.26)" (names (occurring 3)) $"{centred}, l1 l1 z1, l1 z1 z1, z1 z1 z1, z1 z11, l2 z1, z1 z2"
        instance "(3.37)" (names (occurring 3 |> List.filter (_.Zetas >> List.contains [ 1 ] >> not))) centred
    ]

/// Four claims start from the same costly comparison. A test host empties this between mutants.
let private discrepancies = ConcurrentDictionary<int * obj, Lazy<string>>()

/// The claims about the shape of 𝒢⁽ⁿ⁾. Each first shows that the tables, up to an order, are 𝒢⁽ⁿ⁾.
let shapeOf (highest: int) (table: int -> Structure list) : Claim list =
    let agreement (n: int) =
        let found = discrepancies.GetOrAdd((n, box table), lazy (discrepancy n (table n)))
        $"order {n}, the table less the expansion", found.Value, "0"

    let check (range: string) (instances: unit -> (string * string * string) list) =
        Exhaustive.equal
            $"{range}; {scope}"
            (Seq.append (Seq.map agreement [ 2..highest ]) (Seq.delay (instances >> Seq.ofList)))

    let everyRow (sides: int -> Structure -> 'T * 'T) =
        check $"every row of orders 2 to {highest}, for any μ̃" (fun () ->
            [
                for n in 2..highest do
                    for row in table n do
                        let actual, expected = sides n row
                        $"order {n}, row {structure row.Own row.Zetas}", $"{actual}", $"{expected}"
            ])

    [
        Claim.holds
            "known-term-ratios"
            [ "(3.16)"; "(3.24)" ]
            "𝒢⁽ⁿ⁾ is a combination of χ² ratios with at most n + 1 factors and K ≤ n + 1."
        <| everyRow (fun n row ->
            row.Entries
            |> List.forall (fun (ratio, _) -> ratio.Length <= n + 1 && List.sum ratio <= n + 1),
            true)

        Claim.holds
            "coefficient-dimensions"
            [ "(3.19)"; "(3.20)" ]
            "Each monomial of a c-coef has degree n and perturbative dimension n, and holds no term of order n or more."
        <| everyRow (fun n row ->
            let orders = row.Own @ List.concat row.Zetas
            (row.TildePower + orders.Length, List.sum orders, List.max orders < n), (n, n, true))

        Claim.holds
            "perturbative-structures"
            (Paper.equations "3" 21 23 @ [ "(3.25)"; "(3.26)"; "(3.37)" ])
            "The printed lists of ζ and of structures are complete, and each of their members occurs."
        <| check "the six lists" (fun () -> lists table)

        Claim.holds "zero-sum-rows" [ "Proposition 3.1"; "(3.27)" ] "The γ of each structure add up to 0."
        <| everyRow (fun _ row ->
            List.fold
                (fun (sum: Rational) (_, gamma: Rational) -> (sum + gamma).CanonicalForm)
                Rational.Zero
                row.Entries,
            Rational.Zero)
    ]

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

        let computed =
            Map
                [
                    for row in GammaTable.Derive(table.Order, table.IsGeneral).Rows do
                        for entry in row.Entries ->
                            (structure row.Own row.Zetas, digits entry.Ratio), string entry.Gamma
                ]

        for row, column in Seq.distinct (Seq.append printed.Keys computed.Keys) do
            let cell (cells: Map<string * string, string>) =
                defaultArg (cells.TryFind(row, column)) "0"

            $"row {row}, column {column}", cell printed, cell computed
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

let all: Claim list = summands :: shapeOf 8 derived @ tables
