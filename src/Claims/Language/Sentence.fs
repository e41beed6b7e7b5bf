/// Turns a statement and its conditions into the comparisons that a script would give.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Sentence

// The recursion is over a formula, whose length is limited.
// fsharplint:disable EnsureTailCallDiagnosticsInRecursiveFunctions

/// The place with each of these axes at every value.
let places (axes: Set<string>) (place: Meaning.Place) : Meaning.Place seq =
    let range (axis: string) (current: int) =
        if axes.Contains axis then [ 1 .. place.V ] else [ current ]

    Seq.allPairs (range "k" place.K) (range "l" place.L)
    |> Seq.map (fun (k, l) -> { place with K = k; L = l })

let private nothing = Clause.All []

let private never =
    Clause.Atom
        { Comparison.atom Comparator.Below Real.Zero Real.Zero with
            IsFixed = true
        }

/// `missing` gives what stands for a comparison in which that index does not exist.
let rec private clause (axes: Set<string>) (missing: Syntax -> Clause) (syntax: Syntax) : Meaning.Place -> Clause =
    let join (connective: Clause list -> Clause) (parts: Syntax list) =
        let each = List.map (clause axes missing) parts
        fun place -> connective [ for part in each -> part place ]

    match syntax.Phrase with
    | Phrase.And parts -> join Clause.All parts
    | Phrase.Or parts -> join Clause.Any parts
    | Phrase.Compare(comparator, x, y) ->
        let left, right, isFixed =
            Meaning.number x, Meaning.number y, Meaning.isFixed syntax

        let indices =
            [ for index, _, exists in Meaning.indices syntax -> exists, missing index ]

        let text, hasK, hasL = syntax.At.Quoted, axes.Contains "k", axes.Contains "l"

        let caption (place: Meaning.Place) =
            text
            + (if hasK then " at k = " + string place.K else "")
            + (if hasL then
                   (if hasK then ", l = " else " at l = ") + string place.L
               else
                   "")

        fun place ->
            match List.tryFind (fun (exists, _) -> not (exists place)) indices with
            | Some(_, instead) -> instead
            | None ->
                Clause.Atom
                    { Comparison.atom comparator (left place) (right place) with
                        Caption = Some(caption place)
                        IsFixed = isFixed
                    }
    | _ ->
        // A mistake inside it is the likelier one.
        Meaning.check syntax
        syntax.At.Refuse "This is a number, where a comparison is expected. Compare it with <, <=, =, >= or >."

/// The parts that "and" joins, each of which is searched and proved by itself.
let rec private conjuncts (syntax: Syntax) : Syntax list =
    match syntax.Phrase with
    | Phrase.And parts -> List.collect conjuncts parts
    | _ -> [ syntax ]

/// Whether a part asserts that two numbers never meet. Samples pass over the points where they do.
let assertsInequality (statement: Syntax) : bool =
    conjuncts statement
    |> List.exists (fun part ->
        match part.Phrase with
        | Phrase.Compare(Comparator.Unequal, _, _) -> not (Meaning.isFixed part)
        | _ -> false)

/// An axis that a condition shares with the statement is the same axis. One of its own means every axis.
let private requirement (shared: Set<string>) (condition: Syntax) : Meaning.Place -> Clause =
    let own = condition.FreeAxes - shared

    let missing (index: Syntax) =
        if (Set.intersect own index.FreeAxes).IsEmpty then
            never
        else
            nothing

    let build = clause condition.FreeAxes missing condition
    fun place -> Clause.All [ for each in places own place -> build each ]

let comparisons (statement: Syntax) (conditions: Syntax list) : Case -> Comparison list =
    let shared =
        Set.intersect statement.FreeAxes (Set.unionMany [ for c in conditions -> c.FreeAxes ])

    let parts =
        [
            for part in conjuncts statement do
                let axes = part.FreeAxes + shared
                axes, clause axes (fun _ -> nothing) part
        ]

    let requirements = List.map (requirement shared) conditions

    fun case ->
        let start: Meaning.Place =
            {
                V = case.Dimension
                K = 1
                L = 1
                Known = Lazy<_>(Glossary.Known case)
            }

        let condition (place: Meaning.Place) =
            Clause.All [ for build in requirements -> build place ]

        let common = lazy (condition start)

        [
            for axes, build in parts do
                for place in places axes start ->
                    {
                        Clause =
                            if conditions.IsEmpty then
                                build place
                            elif shared.IsEmpty then
                                Clause.Given(common.Value, build place)
                            else
                                Clause.Given(condition place, build place)
                    }
        ]

/// Refuses an index that exists at none of the dimensions, and gives those that are missing at some place.
let missingIndices (fewest: int, most: int) (syntax: Syntax) : Syntax list =
    [
        for index, slot, exists in Meaning.indices syntax do
            let everywhere: Meaning.Place seq =
                seq { most .. -1 .. fewest }
                |> Seq.collect (fun v -> places index.FreeAxes { V = v; K = 1; L = 1; Known = null })

            if not (Seq.exists exists everywhere) then
                index.At.Refuse $"There is no index {index.At.Quoted}. {slot.Rule most}"
            elif not (Seq.forall exists everywhere) then
                index
    ]
